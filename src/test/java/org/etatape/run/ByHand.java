package org.etatape.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.etatape.format.ProblemReader;
import org.etatape.inverse.file.DecodedBlock;
import org.etatape.lp.Problem;
import org.etatape.machine.Drive;
import org.etatape.machine.Tally;
import org.etatape.machine.TapeRecord;

/**
 * What the solves that the manual counts by hand have in common: its problem, options and prices.
 */
final class ByHand {
  static final Problem WORKSHOP = ProblemReader.standard().open("workshop");
  static final Settings OPTIONS =
      Settings.standard().with("textbook", "yes").with("block", "factor").with("buffers", "1");

  private ByHand() {}

  static double tapeMs(int records, int words) {
    return 8 * records + words / 15.0;
  }

  static double rewindMs(double inches) {
    return inches / 0.075;
  }

  static double arithmeticMs(int adds, int multiplies, int divides) {
    return 0.010 * adds + 0.038 * multiplies + 0.073 * divides;
  }

  /** Checks a tally, whose time is that of its tape, its arithmetic and its waits. */
  static void assertWork(
      Tally tally, int adds, int multiplies, int divides, double tapeMs, double waitingMs) {
    assertThat(tally.operations()).isEqualTo(adds + multiplies + divides);
    assertThat(1000 * tally.movingSeconds()).isCloseTo(tapeMs, within(1e-4));
    assertThat(1000 * tally.waitingSeconds()).isCloseTo(waitingMs, within(1e-4));
    assertThat(1000 * tally.seconds())
        .isCloseTo(tapeMs + waitingMs + arithmeticMs(adds, multiplies, divides), within(1e-4));
  }

  /** A reel's factors, each as its position, its pivot and its other entries. */
  static List<String> factors(Drive drive) {
    List<String> factors = new ArrayList<>();
    for (TapeRecord record : drive.reel().records()) {
      DecodedBlock.Part part = DecodedBlock.of(record).orElseThrow().parts().get(0);
      factors.add(part.owner() + ": " + part.pivot() + " " + part.entries());
    }
    return factors;
  }
}
