package org.etatape.lp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit must pass true evidence, and fail each kind of false evidence. */
class AuditTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Audit AUDIT = Audit.forRoundoff(0x1p-53);

  @ParameterizedTest
  @CsvSource({
    "3, 1, 2, ''",
    "3, 1.001, 2, row cap is outside",
    "3.001, 0.999, 2, column x is outside",
    "2, 2, 2, do not prove",
    "3, 1, 1.9, do not prove",
    "3, 1, 2.1, do not prove",
    "NaN, 1, 2, column x is outside",
    "3, 1, NaN, do not prove"
  })
  void anOptimum(double x, double y, double dual, String fault) {
    Problem problem = problem(-INFINITY, 4, INFINITY);
    check(problem, Solution.optimal(problem, new double[] {x, y}, new double[] {dual}), fault);
  }

  @ParameterizedTest
  @CsvSource({"9, 1, ''", "9, -1, does not prove", "9, 0, does not prove", "8, 1, does not prove"})
  void aContradiction(double least, double multiplier, String fault) {
    Problem problem = problem(least, INFINITY, 5);
    check(problem, Solution.infeasible(problem, new double[] {multiplier}), fault);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 0, 1, Infinity, ''",
    "0, 0, 1, Infinity, row cap is outside",
    "4, 1, 1, Infinity, column x blocks",
    "4, 0, 1, 100, row cap blocks",
    "4, 0, 0, Infinity, does not improve"
  })
  void aRay(double y, double rateOfX, double rateOfY, double most, String fault) {
    Problem problem = problem(4, most, INFINITY);
    double[] ray = {rateOfX, rateOfY};
    check(problem, Solution.unbounded(problem, new double[] {0, y}, ray), fault);
  }

  /** Minimise −x/1000 with x ≤ 1 in a row, at a point and dual that are each off by a share. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, true",
    "1.0000001, 1, true",
    "1.00001, 1, false",
    "0.99999, 1, false",
    "0, 0, false",
    "1, 0.999999, false"
  })
  void unitsCannotChangeWhatPasses(double x, double dual, boolean passes) {
    double[] units = {1e-30, 1e-9, 1, 1e9, 1e30};
    for (double row : units) {
      for (double column : units) {
        for (double money : units) {
          Problem.Builder builder = Problem.builder("units");
          int i = builder.addRow("cap", -INFINITY, row);
          int j = builder.addColumn("x", -1e-3 * money * column, 0, INFINITY);
          Problem problem = builder.add(i, j, row * column).build();
          Solution solution =
              Solution.optimal(
                  problem, new double[] {x / column}, new double[] {-1e-3 * dual * money / row});
          assertThat(AUDIT.fault(problem, solution).isEmpty()).isEqualTo(passes);
        }
      }
    }
  }

  private static void check(Problem problem, Solution solution, String fault) {
    if (fault.isEmpty()) {
      assertThat(AUDIT.fault(problem, solution)).isEmpty();
    } else {
      assertThat(AUDIT.fault(problem, solution).orElse("passed")).contains(fault);
    }
  }

  /** Maximise 3x + 2y, with limits on x + y, and x ≤ 3. */
  private static Problem problem(double least, double most, double mostY) {
    Problem.Builder builder = Problem.builder("audit").maximize(true);
    int row = builder.addRow("cap", least, most);
    builder.add(row, builder.addColumn("x", 3, 0, 3), 1);
    return builder.add(row, builder.addColumn("y", 2, 0, mostY), 1).build();
  }
}
