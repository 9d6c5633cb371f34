package org.etatape.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Audit;
import org.etatape.lp.Problem;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.machine.Machine;
import org.etatape.machine.NumberFormat;
import org.etatape.report.ResultText;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.testing.ExactOracle;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever a run says of its objective must be true, however the objective's terms cancel. */
class CancellingObjectiveTest {
  private static final int PROBLEMS = Integer.getInteger("etatape.cancelling", 120);

  /** A problem whose optimum is known by construction. */
  private record Known(Problem problem, BigDecimal optimum) {}

  @ParameterizedTest
  @EnumSource(NumberFormat.class)
  void theStatedBoundsAreTrueOrAccuracyIsLost(NumberFormat format) {
    Settings settings = Settings.standard().with("arithmetic", format.label());
    double tolerance = Audit.forRoundoff(format.unitRoundoff()).tolerance();
    Map<String, Integer> seen = new TreeMap<>();
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Known known = cancelling(seed);
      Result result = Solver.solve(known.problem(), settings);
      if (result.status() == Status.LOST_ACCURACY && format != NumberFormat.IEEE64) {
        seen.merge("lost", 1, Integer::sum);
        continue;
      }
      assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      Solution solution = result.solution().orElseThrow();
      BigDecimal error = new BigDecimal(solution.objective()).subtract(known.optimum()).abs();
      assertThat(error.doubleValue())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(tolerance * known.optimum().abs().doubleValue());
      if (!Double.isNaN(solution.objectiveError())) {
        assertThat(error).isLessThanOrEqualTo(new BigDecimal(solution.objectiveError()));
        assertThat(solution.objectiveError())
            .isLessThanOrEqualTo(1.01 * error.doubleValue() + 1e-14 * Math.abs(result.objective()));
        seen.merge("bounded", 1, Integer::sum);
      }
      seen.merge(solution.proof().label(), 1, Integer::sum);
    }
    assertThat(seen.get("bounded")).as("%s", seen).isGreaterThan(PROBLEMS * 3 / 4);
  }

  @Test
  void theConstructionGivesTheOptimumOfAnIndependentSolver() {
    for (int seed = 1; seed < 20; seed += 4) {
      Known known = cancelling(seed);
      assertThat(ExactOracle.solve(known.problem()).objective())
          .isEqualTo(known.optimum().doubleValue());
    }
  }

  @Test
  void aLargeProblemThatIsOnlyAuditedInIeee64HasNoBound() {
    Problem.Builder builder = Problem.builder("large").maximize(true);
    for (int k = 0; k < 1300; k++) {
      builder.add(
          builder.addRow("r" + k, 0, 1), builder.addColumn("x" + k, k < 9 ? 1 : 0, 0, 1), 3);
    }
    Problem problem = builder.build();
    assertThat(Solver.solve(problem).solution().orElseThrow().objectiveError()).isNaN();

    Result rounded = Solver.solve(problem, Settings.standard().with("arithmetic", "ibm360"));
    double error = Math.abs(rounded.objective() - 3);
    assertThat(error).isPositive();
    assertThat(rounded.solution().orElseThrow().objectiveError()).isBetween(error, 1.001 * error);
    assertThat(ResultText.of(rounded, false).replace('\n', ' '))
        .contains("The objective is within");
  }

  @Test
  void aReportedCaseIsNoLongerGivenAFalseGuarantee() {
    Problem problem =
        ProblemReader.standard().open(Needs.shared("numerics/cancelling-objective.lp").toString());
    for (String machine : Machine.presets()) {
      Result result = Solver.solve(problem, Settings.standard().withMachine(Machine.open(machine)));
      if (result.status() != Status.LOST_ACCURACY) {
        assertThat(Math.abs(result.objective() + 45547.93285))
            .isLessThan(result.solution().orElseThrow().objectiveError() + 1e-5)
            .isLessThan(12);
      }
    }
  }

  /**
   * A point and duals are chosen first, and the limits and costs made to suit them. Then a fixed
   * column, or the constant, takes away nearly all of the optimum. Every figure has few enough
   * digits to be exact both as a decimal and as a double. Each fourth problem is padded to a size
   * that is not checked exactly by default.
   */
  private static Known cancelling(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(3, 8);
    int sense = random.nextBoolean() ? 1 : -1;
    double[] point = new double[n];
    double[] costs = new double[n];
    Problem.Builder builder = Problem.builder("seed" + seed).maximize(sense < 0);
    for (int j = 0; j < n; j++) {
      point[j] = random.nextInt(1 << random.nextInt(4, 27)) / 8.0;
      builder.addColumn(
          "x" + j,
          0,
          random.nextBoolean() ? 0 : Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY);
    }
    for (int i = 0; i < n; i++) {
      builder.addRow("r" + i, 0, 0);
      double activity = 0;
      int dual = random.nextInt(1, 60);
      for (int j = 0; j < n; j++) {
        int entry =
            i == j ? random.nextInt(1, 200) : random.nextInt(3) == 0 ? random.nextInt(-9, 10) : 0;
        builder.add(i, j, entry);
        activity += entry * point[j];
        costs[j] += dual * entry;
      }
      builder.rowLimits(
          i, activity, random.nextBoolean() ? activity + 1 : Double.POSITIVE_INFINITY);
    }
    double total = 0;
    for (int j = 0; j < n; j++) {
      builder.cost(j, sense * costs[j]);
      total += sense * costs[j] * point[j];
    }
    double optimum = Math.rint(total / Math.pow(10, random.nextInt(1, 9)));
    if (seed % 3 == 0) {
      builder.constant(optimum - total);
    } else {
      builder.addColumn("one", optimum - total, 1, 1);
    }
    for (int k = 0; seed % 4 == 0 && k < 150; k++) {
      int row = builder.addRow("pad" + k, 0, 1);
      int column = builder.addColumn("idle" + k, 0, 0, 1);
      for (int before = 0; before < Math.min(k + 1, 9); before++) {
        builder.add(row, column - before, 1);
      }
    }
    return new Known(builder.build(), new BigDecimal(optimum));
  }
}
