package org.etatape.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.etatape.lp.Problem;
import org.etatape.machine.CoreExhausted;
import org.etatape.machine.Machine;
import org.etatape.testing.Needs;
import org.etatape.testing.NetlibCase;
import org.junit.jupiter.api.Test;

/** The program fits the machines of its day. */
class PeriodCoreTest {
  /** The machine alone runs here: no second solve looks for a size that would have served. */
  @Test
  void forwardSolvesFortySmallProblemsInTheIcl1905sOwnCore() {
    Needs.shared("netlib");
    Settings icl = Settings.standard().withMachine(Machine.open("icl1905")).with("core", "32K");
    long solved =
        NetlibCase.all().parallelStream()
            .filter(NetlibCase::small)
            .filter(netlib -> solves(netlib, icl))
            .count();
    assertThat(solved).isGreaterThanOrEqualTo(40);
  }

  @Test
  void theClassicMethodTakesFourWordsForEachFurtherColumn() {
    Settings classic = Settings.standard().withMethod(Method.CLASSIC).with("block", "4096");
    long more =
        Requirements.of(oneRow(300), classic).coreWords()
            - Requirements.of(oneRow(200), classic).coreWords();
    // A state word, a position, and a cost of two words.
    assertThat(more).isEqualTo(100 * 4);
  }

  private static boolean solves(NetlibCase netlib, Settings settings) {
    try {
      return new Run(netlib.read(), settings).simulate().status().label().equals(netlib.status());
    } catch (CoreExhausted e) {
      return false;
    }
  }

  private static Problem oneRow(int columns) {
    Problem.Builder builder = Problem.builder("row").maximize(true);
    builder.addRow("r", Double.NEGATIVE_INFINITY, 1);
    for (int j = 0; j < columns; j++) {
      builder.add(0, builder.addColumn("x" + j, 1 + j, 0, Double.POSITIVE_INFINITY), 1);
    }
    return builder.build();
  }
}
