package org.etatape.study.findings;

import java.util.Locale;
import java.util.Optional;
import org.etatape.machine.MachineField;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.study.Rules;
import org.etatape.study.tuning.Tuner;

/** The contests of the findings. Each runs all six methods on every problem. */
public enum Experiment {
  /** The standard settings. */
  SAME_PIVOTS,
  /** The same, on drives that rewind at full speed all the way. */
  FAST_REWIND,
  BATCHES,
  EQUAL_CORE;

  public static final int BATCH = 10;
  public static final String CORE = "1.5x";

  /** Its name in the CSV. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Rules rules() {
    Settings standard = Settings.standard();
    String batch = Integer.toString(BATCH);
    return switch (this) {
      case SAME_PIVOTS -> Rules.of(standard);
      case FAST_REWIND ->
          Rules.of(
              standard.withMachine(standard.machine().with(MachineField.SLOW_REWIND_FEET, "0")));
      case BATCHES -> Rules.of(standard.with(Setting.BATCH, batch).with(Setting.CANDIDATES, batch));
      // The problems already keep every core busy.
      case EQUAL_CORE ->
          Rules.of(standard.with(Setting.CORE, CORE))
              .tunedBy(Optional.of(Tuner.standard().onThreads(1)));
    };
  }
}
