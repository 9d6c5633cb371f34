package org.etatape.run;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.etatape.run.ByHand.WORKSHOP;
import static org.etatape.run.ByHand.arithmeticMs;
import static org.etatape.run.ByHand.assertWork;
import static org.etatape.run.ByHand.factors;
import static org.etatape.run.ByHand.rewindMs;
import static org.etatape.run.ByHand.tapeMs;

import java.util.Arrays;
import java.util.List;
import org.etatape.machine.Purpose;
import org.junit.jupiter.api.Test;

/**
 * The batch and the classic solve of docs/by-hand.md, with core by the rules of docs/machines.md.
 */
class HandCountedBatchTest {
  private static final Settings BATCH = ByHand.OPTIONS.with("batch", "3");
  private static final Settings CLASSIC = ByHand.OPTIONS.withMethod(Method.CLASSIC);

  @Test
  void aBatchMovesEachTapeOnceForTwoPivots() {
    Result result = Solver.solve(WORKSHOP, BATCH);

    assertThat(result.objective()).isEqualTo(1900);
    assertThat(result.iterations()).isEqualTo(3);
    assertThat(result.drives().values()).map(Cost::rewinds).containsExactly(3L, 1L, 2L, 2L);
    assertThat(result.drives().values()).map(Cost::passes).containsExactly(5L, 3L, 4L, 4L);
    assertThat(result.drives().values()).map(Cost::blocksRead).containsExactly(7L, 3L, 2L, 2L);
  }

  @Test
  void aBatchWritesTheFactorsThatSinglePivotsWould() {
    Run batched = new Run(WORKSHOP, BATCH);
    Run single = new Run(WORKSHOP, ByHand.OPTIONS);
    batched.execute();
    single.execute();
    for (int drive : List.of(2, 3)) {
      assertThat(factors(batched.drives().get(drive)))
          .hasSize(3)
          .isEqualTo(factors(single.drives().get(drive)));
    }
  }

  @Test
  void theWorkOfABatch() {
    double inches = 4.515 + 1.995 + 4.515 + 1.315 + 1.315 + 1.995 + 1.980 + 1.965;
    Result result = Solver.solve(WORKSHOP, BATCH.with("overlap", "no"));
    assertWork(result.ledger().total(), 47, 43, 30, tapeMs(35, 386), rewindMs(inches));
  }

  @Test
  void theWaitsOfABatch() {
    double beforeTransposing = rewindMs(4.515) - arithmeticMs(6, 0, 0);
    double hidden = tapeMs(5, 39 + 23) + arithmeticMs(17, 16, 14);
    double waiting = beforeTransposing + (rewindMs(4.515) - hidden) + rewindMs(1.995);
    assertWork(
        Solver.solve(WORKSHOP, BATCH).ledger().total(), 47, 43, 30, tapeMs(35, 386), waiting);
  }

  @Test
  void theCoreOfABatch() {
    assertThat(Solver.solve(WORKSHOP, BATCH).ledger().coreMap())
        .containsOnly(
            entry("basis", 12L),
            entry("variable states", 6L),
            entry("restart addresses", 6L),
            entry("bounds", 24L),
            entry("costs", 18L),
            entry("right-hand side", 6L),
            entry("values", 6L),
            entry("reduced costs", 6L),
            entry("candidates", 42L),
            entry("work vectors", 24L),
            entry("unpacked column", 9L),
            entry("tape directories", 6L),
            entry("buffers", 17L));
  }

  @Test
  void theTapesOfTheClassicMethod() {
    Run run = new Run(WORKSHOP, CLASSIC);
    Result result = run.execute();

    assertThat(result.objective()).isEqualTo(1900);
    assertThat(result.drives().keySet()).containsExactly("matrix", "eta", "copy-a", "copy-b");
    assertThat(result.drives().values()).map(Cost::rewinds).containsExactly(3L, 2L, 1L, 4L);
    assertThat(result.drives().values()).map(Cost::blocksRead).containsExactly(4L, 2L, 0L, 3L);
    assertThat(result.drives().values()).map(Cost::blocksWritten).containsExactly(6L, 3L, 3L, 2L);
    List<String> eta = factors(run.drives().get(1));
    assertThat(factors(run.drives().get(2))).containsExactly(eta.get(2), eta.get(1), eta.get(0));
  }

  @Test
  void theWorkOfTheClassicMethod() {
    Result result = Solver.solve(WORKSHOP, CLASSIC.with("overlap", "no"));

    assertWork(result.ledger().total(), 47, 41, 20, tapeMs(26, 297), rewindMs(17.085));
    assertThat(Arrays.asList(Purpose.ROW, Purpose.PRICE, Purpose.COLUMN, Purpose.APPEND))
        .map(purpose -> result.ledger().ofPurpose(purpose).operations())
        .containsExactly(17L, 10L, 8L, 8L);
  }

  @Test
  void theWaitsOfTheClassicMethod() {
    double waiting = rewindMs(4.515 + 1.315 + 1.315) - arithmeticMs(0, 1, 0);
    assertWork(
        Solver.solve(WORKSHOP, CLASSIC).ledger().total(), 47, 41, 20, tapeMs(26, 297), waiting);
  }

  @Test
  void theCoreOfTheClassicMethod() {
    Result result = Solver.solve(WORKSHOP, CLASSIC);
    assertThat(result.ledger().coreMap())
        .containsOnly(
            entry("basis", 9L),
            entry("variable states", 6L),
            entry("bounds", 24L),
            entry("costs", 6L),
            entry("right-hand side", 6L),
            entry("values", 6L),
            entry("reduced costs", 6L),
            entry("candidates", 42L),
            entry("work vectors", 24L),
            entry("unpacked column", 9L),
            entry("tape directories", 3L),
            entry("buffers", 17L));
    assertThat(result.peakCoreWords()).isEqualTo(158);
  }
}
