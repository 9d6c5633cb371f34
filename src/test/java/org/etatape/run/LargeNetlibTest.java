package org.etatape.run;

import java.util.stream.Stream;
import org.etatape.lp.Problem;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Apart from {@link NetlibTest}, so that the two can run side by side. */
class LargeNetlibTest {
  /** Longer solves take minutes in batches. Set {@code -Detatape.batches=all} to include them. */
  private static final int MOST_ITERATIONS = 10_000;

  @TestFactory
  Stream<DynamicTest> forwardSolvesThemSinglyAndInBatches() {
    boolean all = "all".equals(System.getProperty("etatape.batches"));
    return NetlibTest.each(
        false,
        netlib -> {
          Problem problem = netlib.read();
          Result single = Solver.solve(problem);
          netlib.check(single);
          if (all || single.iterations() <= MOST_ITERATIONS) {
            netlib.check(Solver.solve(problem, NetlibTest.BATCHES));
          }
        });
  }
}
