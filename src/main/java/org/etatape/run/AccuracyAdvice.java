package org.etatape.run;

import java.util.ArrayList;
import java.util.List;
import org.etatape.machine.NumberFormat;

/** Names the options that could get a verdict from a solve that has lost its accuracy. */
final class AccuracyAdvice {
  private AccuracyAdvice() {}

  static String added(String message, Settings settings) {
    List<String> remedies = new ArrayList<>();
    if (settings.get(Setting.REINVERT).equals("never")) {
      remedies.add("--reinvert auto, since only a reinversion clears the errors out of the files");
    }
    if (settings.effectiveMachine().arithmetic() != NumberFormat.IEEE64) {
      remedies.add("--arithmetic ieee64, which carries more digits");
    }
    if (settings.isOn(Setting.TEXTBOOK)) {
      remedies.add("leaving out --textbook, so that the problem is scaled");
    }
    if (remedies.isEmpty()) {
      remedies.add("--reinvert 10 or another --method, which may reach the answer by other bases");
    }
    return message + ". Try " + String.join(", or ", remedies);
  }
}
