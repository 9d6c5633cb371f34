package org.etatape.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.etatape.lp.Problem;
import org.etatape.simplex.Detail;
import org.etatape.simplex.SimplexEvent;
import org.etatape.testing.NetlibCase;
import org.etatape.testing.SmallProblems;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class NetlibTest {
  @TestFactory
  Stream<DynamicTest> allSixMethodsSolveTheSmallProblemsAndFollowersKeepInStep() {
    return each(true, NetlibTest::contest);
  }

  @TestFactory
  Stream<DynamicTest> forwardSolvesTheLargeProblems() {
    return each(false, netlib -> netlib.check(Solver.solve(netlib.read())));
  }

  @TestFactory
  Stream<DynamicTest> forwardSolvesThemShuffledAndRescaled() {
    return each(
        true,
        netlib -> {
          Problem problem = netlib.read();
          netlib.check(Solver.solve(SmallProblems.disguised(problem, 1, 0)));
          netlib.check(Solver.solve(SmallProblems.disguised(problem, 2, 2)));
        });
  }

  @TestFactory
  Stream<DynamicTest> theOtherRulesSolveThemToo() {
    Settings primal = Settings.standard().with("phase1", "artificial").with("pricing", "devex");
    return each(true, netlib -> netlib.check(Solver.solve(netlib.read(), primal)));
  }

  private static void contest(NetlibCase netlib) {
    Map<Method, List<List<Integer>>> pivots = new EnumMap<>(Method.class);
    List<Contest.Entry> entries =
        Contest.run(
            netlib.read(),
            Settings.standard(),
            List.of(Method.values()),
            false,
            (method, run) -> {
              List<List<Integer>> made = new ArrayList<>();
              pivots.put(method, made);
              run.listen(
                  Detail.ITERATIONS,
                  event -> {
                    if (event instanceof SimplexEvent.Iteration iteration) {
                      made.add(List.of(iteration.entering(), iteration.leaving()));
                    }
                  });
            });
    for (Contest.Entry entry : entries) {
      netlib.check(entry.result());
      if (entry.method() != Method.CLASSIC) {
        assertThat(pivots.get(entry.method())).isEqualTo(pivots.get(Method.FORWARD));
      }
    }
  }

  private static Stream<DynamicTest> each(boolean small, Consumer<NetlibCase> test) {
    return NetlibCase.all().stream()
        .filter(netlib -> netlib.small() == small)
        .map(netlib -> DynamicTest.dynamicTest(netlib.file(), () -> test.accept(netlib)));
  }
}
