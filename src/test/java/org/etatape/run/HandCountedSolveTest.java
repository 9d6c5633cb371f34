package org.etatape.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.etatape.format.ProblemReader;
import org.etatape.inverse.file.DecodedBlock;
import org.etatape.lp.Problem;
import org.etatape.machine.Drive;
import org.junit.jupiter.api.Test;

/** The solve that docs/by-hand.md works through. Every figure here comes from that page. */
class HandCountedSolveTest {
  private static final Problem WORKSHOP = ProblemReader.standard().open("workshop");
  private static final Settings BY_HAND =
      Settings.standard().with("textbook", "yes").with("block", "factor").with("buffers", "1");

  private static final double MOVING_MS = 39 * 8 + 434 / 15.0;
  private static final double ARITHMETIC_MS = 42 * 0.010 + 36 * 0.038 + 27 * 0.073;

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
    double firstRatioTestAndFactor = 2 * 0.010 + 2 * 0.038 + 6 * 0.073;
    double firstValues = 5 * 0.010 + 3 * 0.038 + 0.073;
    double hidden = 0.060 + (2 * 8 + (14 + 13) / 15.0) + firstRatioTestAndFactor + firstValues;
    double waiting = (4.515 + 4.515 + 1.325 + 1.995) / 0.075 - hidden;
    assertThat(Solver.solve(WORKSHOP, BY_HAND).cost().elapsedSeconds() * 1000)
        .isCloseTo(MOVING_MS + ARITHMETIC_MS + waiting, within(1e-4));
  }

  @Test
  void theSecondsWithout() {
    double setUp = 4.515 + 1.995 + 4.515;
    double inches = setUp + (0.665 + 0.650) + (1.315 + 1.325 + 1.315) + (1.995 + 1.980 + 1.965);
    assertThat(Solver.solve(WORKSHOP, BY_HAND.with("overlap", "no")).cost().elapsedSeconds() * 1000)
        .isCloseTo(MOVING_MS + ARITHMETIC_MS + inches / 0.075, within(1e-4));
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

  private static List<String> factors(Drive drive) {
    return drive.reel().records().stream()
        .map(record -> DecodedBlock.of(record).orElseThrow().parts().get(0))
        .map(part -> part.owner() + ": " + part.pivot() + " " + part.entries())
        .toList();
  }
}
