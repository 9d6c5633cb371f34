package org.etatape.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etatape.run.ByHand.WORKSHOP;
import static org.etatape.run.ByHand.assertWork;
import static org.etatape.run.ByHand.factors;
import static org.etatape.run.ByHand.rewindMs;
import static org.etatape.run.ByHand.tapeMs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.etatape.inverse.Exchange;
import org.etatape.lp.Problem;
import org.etatape.machine.CoreChange;
import org.etatape.machine.Event;
import org.etatape.machine.Purpose;
import org.etatape.machine.Tally;
import org.etatape.simplex.event.Detail;
import org.junit.jupiter.api.Test;

/** The reinversions that docs/by-hand.md counts. */
class HandCountedReinversionTest {
  private static final Settings AFTER_THREE = ByHand.OPTIONS.with("reinvert", "3");
  private static final String WORKSPACE = "reinversion workspace";

  @Test
  void theFreshFactors() {
    Run run = new Run(WORKSHOP, AFTER_THREE);
    assertThat(run.execute().objective()).isEqualTo(1900);

    assertThat(factors(run.drives().get(2)))
        .containsExactly(
            "0: 1.0 [2] = [-0.5]",
            "1: 1.0 [2] = [-0.5]",
            "2: -2.0 [0, 1] = [4.0, 2.0]",
            "1: 1.0 [0] = [-1.0]",
            "0: 0.5 [] = []");
    assertThat(factors(run.drives().get(3)))
        .containsExactly(
            "2: -1.0 [0, 1] = [-1.0, -0.5]",
            "1: -1.0 [0] = [-1.0]",
            "0: -2.0 [2, 1] = [2.0, 1.0]",
            "2: 0.5 [] = []",
            "1: 1.0 [] = []");
  }

  @Test
  void theWork() {
    Tally tally =
        Solver.solve(WORKSHOP, AFTER_THREE.with("overlap", "no"))
            .ledger()
            .ofPurpose(Purpose.REINVERT);
    double inches = 1.340 + 1.995 + 1.995 + 1.995 + 4 * 3.250;

    assertThat(tally.rewinds()).isEqualTo(8);
    assertThat(tally.passes()).isEqualTo(6);
    assertWork(tally, 16, 33, 13, tapeMs(26, 278), rewindMs(inches));
  }

  @Test
  void theCore() {
    List<Long> workspace = new ArrayList<>();
    List<Long> output = new ArrayList<>();
    new Run(WORKSHOP, AFTER_THREE)
        .listen(Detail.COUNTS, sizes(WORKSPACE, workspace).andThen(sizes("output buffer", output)))
        .execute();

    assertThat(workspace).containsExactly(77L, 51L, 0L);
    assertThat(output).endsWith(17L, 0L);
  }

  /** The basis after two pivots is triangular, and its columns reach outside the kernel. */
  @Test
  void singletonsCostNoElimination() {
    List<Long> workspace = new ArrayList<>();
    StandaloneTableau bench =
        new StandaloneTableau(WORKSHOP, ByHand.OPTIONS, sizes(WORKSPACE, workspace));
    bench.tableau().replace(new Exchange(0, 4));
    bench.tableau().replace(new Exchange(2, 3));
    bench.reinvert();
    Tally tally = bench.ledger().ofPurpose(Purpose.REINVERT);

    assertThat(tally.operations()).isEqualTo(5 + 5);
    assertThat(tally.blocksWritten()).isEqualTo(6);
    assertThat(workspace).containsExactly(28L, 26L, 0L);
  }

  /** In a ring of four, each of the first two pivots fills in an entry. */
  @Test
  void fillInRaisesThePeak() {
    Problem.Builder ring = Problem.builder("ring");
    for (int k = 0; k < 4; k++) {
      ring.addRow("r" + k, 0, 1);
    }
    for (int k = 0; k < 4; k++) {
      int column = ring.addColumn("x" + k, 0, 0, 1);
      ring.add(k, column, 2);
      ring.add((k + 1) % 4, column, 1);
    }
    List<Long> workspace = new ArrayList<>();
    StandaloneTableau bench =
        new StandaloneTableau(ring.build(), ByHand.OPTIONS, sizes(WORKSPACE, workspace));
    for (int k = 0; k < 4; k++) {
      bench.tableau().replace(new Exchange(k, 4 + k));
    }
    bench.reinvert();

    long tables = 4 * 8;
    assertThat(workspace).containsExactly(tables + 4 * 7 + 6 * 3 + 4 * 4, tables + 10 * 3 + 3, 0L);
  }

  private static Consumer<Event> sizes(String area, List<Long> sizes) {
    return event -> {
      if (event instanceof CoreChange change && change.area().equals(area)) {
        sizes.add(change.words());
      }
    };
  }
}
