package org.etatape.run;

import java.util.stream.Stream;
import org.etatape.lp.Problem;
import org.etatape.testing.Needs;
import org.etatape.testing.NetlibCase;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Apart from {@link NetlibTest}, so that the two can run side by side. */
class LargeNetlibTest {
  /**
   * Of rows times nonzeros. The few beyond it take minutes, and need {@code -Detatape.large=all}.
   */
  private static final long MOST_SIZE = 100_000_000;

  @TestFactory
  Stream<DynamicTest> forwardSolvesThemSinglyAndInBatches() {
    return Needs.testsFrom(
        "netlib",
        folder ->
            NetlibCase.all().stream()
                .filter(netlib -> !netlib.small() && isWanted(netlib.read()))
                .map(netlib -> DynamicTest.dynamicTest(netlib.file(), () -> solve(netlib))));
  }

  private static boolean isWanted(Problem problem) {
    return "all".equals(System.getProperty("etatape.large"))
        || (long) problem.rowCount() * problem.entryCount() <= MOST_SIZE;
  }

  private static void solve(NetlibCase netlib) {
    Problem problem = netlib.read();
    netlib.check(Solver.solve(problem));
    netlib.check(Solver.solve(problem, NetlibTest.BATCHES));
  }
}
