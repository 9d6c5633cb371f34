package org.etatape.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etatape.run.ByHand.WORKSHOP;
import static org.etatape.run.ByHand.arithmeticMs;
import static org.etatape.run.ByHand.assertWork;
import static org.etatape.run.ByHand.factors;
import static org.etatape.run.ByHand.rewindMs;
import static org.etatape.run.ByHand.tapeMs;

import org.junit.jupiter.api.Test;

/** The solve that docs/by-hand.md works through. Every figure here comes from that page. */
class HandCountedSolveTest {
  private static final Settings BY_HAND = ByHand.OPTIONS;

  @Test
  void theRewindsAndPasses() {
    Result result = Solver.solve(WORKSHOP, BY_HAND);

    assertThat(result.objective()).isEqualTo(1900);
    assertThat(result.drives().keySet()).containsExactly("matrix", "transpose", "eta", "eta-prime");
    assertThat(result.drives().values()).map(Cost::rewinds).containsExactly(3L, 2L, 3L, 3L);
    assertThat(result.drives().values()).map(Cost::passes).containsExactly(6L, 4L, 5L, 5L);
    assertThat(result.drives().values()).map(Cost::blocksRead).containsExactly(6L, 3L, 3L, 3L);
    assertThat(result.cost().operations()).isEqualTo(42 + 36 + 27);
  }

  @Test
  void theSecondsWithOverlap() {
    double hidden = arithmeticMs(6, 0, 0) + tapeMs(2, 14 + 13) + arithmeticMs(7, 5, 7);
    double waiting = rewindMs(4.515 + 4.515 + 1.325 + 1.995) - hidden;
    Result result = Solver.solve(WORKSHOP, BY_HAND);
    assertWork(result.ledger().total(), 42, 36, 27, tapeMs(39, 434), waiting);
  }

  @Test
  void theSecondsWithout() {
    double setUp = 4.515 + 1.995 + 4.515;
    double inches = setUp + (0.665 + 0.650) + (1.315 + 1.325 + 1.315) + (1.995 + 1.980 + 1.965);
    Result result = Solver.solve(WORKSHOP, BY_HAND.with("overlap", "no"));
    assertWork(result.ledger().total(), 42, 36, 27, tapeMs(39, 434), rewindMs(inches));
  }

  @Test
  void theFactorsOnTheReels() {
    Run run = new Run(WORKSHOP, BY_HAND);
    run.execute();
    assertThat(factors(run.drives().get(2)))
        .containsExactly(
            "1: 1.0 [0, 2] = [-2.0, -1.0]", "0: 0.5 [2] = [-0.5]", "2: 2.0 [0, 1] = [1.0, -2.0]");
    assertThat(factors(run.drives().get(3)))
        .containsExactly("0: 1.0 [1] = [-1.0]", "2: 0.5 [0, 1] = [1.0, 0.5]", "1: 2.0 [2] = [1.0]");
  }
}
