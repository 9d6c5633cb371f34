package org.etatape.lp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks a verdict against the original data, in the host's arithmetic. It shares nothing with the
 * solver. Every comparison is written so that NaN fails it.
 *
 * @param tolerance the relative error allowed in a limit or in the objective
 * @param noise the share of a sum's terms that counts as rounding
 */
public record Audit(double tolerance, double noise) {
  /** The audit for a solve made with this relative error in each operation. */
  public static Audit forRoundoff(double unitRoundoff) {
    return new Audit(
        Math.max(5e-7, 2 * Math.sqrt(unitRoundoff)), Math.max(1e-9, 200 * unitRoundoff));
  }

  /** What is wrong with a solution, or empty if it passes. */
  public Optional<String> fault(Problem problem, Solution solution) {
    if (solution.status() == Status.INFEASIBLE) {
      return Optional.ofNullable(contradictionFault(problem, solution.ray()));
    }
    String fault = feasibilityFault(problem, solution.values());
    if (fault == null) {
      fault =
          solution.status() == Status.OPTIMAL
              ? optimalityFault(problem, solution)
              : directionFault(problem, solution.ray());
    }
    return Optional.ofNullable(fault);
  }

  private @Nullable String feasibilityFault(Problem problem, double[] x) {
    for (int j = 0; j < x.length; j++) {
      if (!within(x[j], problem.columnLower(j), problem.columnUpper(j), 0)) {
        return "column " + problem.columnName(j) + " is outside its bounds";
      }
    }
    Sums rows = Sums.ofRows(problem, x);
    for (int i = 0; i < problem.rowCount(); i++) {
      if (!within(rows.sum(i), problem.rowLower(i), problem.rowUpper(i), rows.size(i))) {
        return "row " + problem.rowName(i) + " is outside its limits";
      }
    }
    return null;
  }

  private boolean within(double value, double lower, double upper, double terms) {
    return Double.isFinite(value)
        && value >= lower - tolerance * (1 + Math.abs(lower)) - noise * terms
        && value <= upper + tolerance * (1 + Math.abs(upper)) + noise * terms;
  }

  /** Weak duality: the gap bounds how much better any feasible point could be. */
  private @Nullable String optimalityFault(Problem problem, Solution solution) {
    double sense = problem.maximize() ? -1 : 1;
    double largestCost = 0;
    double terms = 0;
    for (int j = 0; j < problem.columnCount(); j++) {
      largestCost = Math.max(largestCost, Math.abs(problem.cost(j)));
      terms += Math.abs(problem.cost(j) * solution.value(j));
    }
    double unit = largestCost == 0 ? 1 : Math.min(1, largestCost);
    double zero = tolerance * unit / 10;
    Sums columns = Sums.ofColumns(problem, solution.duals());
    double gap = 0;
    for (int j = 0; j < problem.columnCount(); j++) {
      double rate = sense * (problem.cost(j) - columns.sum(j));
      if (!(Math.abs(rate) <= zero + noise * columns.size(j))) {
        gap += gain(rate, solution.value(j), problem.columnLower(j), problem.columnUpper(j));
      }
    }
    for (int i = 0; i < problem.rowCount(); i++) {
      double rate = sense * (solution.dual(i) + activityCost(problem, i));
      if (!(Math.abs(rate) <= zero + noise * Math.abs(solution.dual(i)))) {
        gap += gain(rate, solution.activity(i), problem.rowLower(i), problem.rowUpper(i));
      }
    }
    double allowed =
        tolerance * (unit + Math.abs(solution.objective() - problem.constant())) + noise * terms;
    return Math.abs(gap) <= allowed && Double.isFinite(solution.objective())
        ? null
        : "the duals do not prove the optimum";
  }

  /** What a unit cost of {@code rate} could save by moving from the value to the better limit. */
  private static double gain(double rate, double value, double lower, double upper) {
    return rate * (value - (rate > 0 ? lower : upper));
  }

  /** A cost on a row's slack, restated as a cost on its activity. */
  private static double activityCost(Problem problem, int row) {
    return Double.isFinite(problem.rowUpper(row))
        ? -problem.slackCost(row)
        : problem.slackCost(row);
  }

  /** Farkas: the least that the rows allow y·Ax exceeds the most that the columns can give. */
  private @Nullable String contradictionFault(Problem problem, double[] y) {
    double margin = 0;
    double terms = 0;
    for (int i = 0; i < y.length; i++) {
      if (problem.rowLower(i) > problem.rowUpper(i)) {
        return null;
      } else if (y[i] != 0) {
        double least = y[i] * (y[i] > 0 ? problem.rowLower(i) : problem.rowUpper(i));
        margin += least;
        terms += Math.abs(least);
      }
    }
    Sums columns = Sums.ofColumns(problem, y);
    for (int j = 0; j < problem.columnCount(); j++) {
      double z = columns.sum(j);
      if (problem.columnLower(j) > problem.columnUpper(j)) {
        return null;
      } else if (!(Math.abs(z) <= noise * columns.size(j))) {
        double most = z * (z > 0 ? problem.columnUpper(j) : problem.columnLower(j));
        margin -= most;
        terms += Math.abs(most);
      }
    }
    return margin > noise * terms / 100 ? null : "the ray does not prove the rows contradictory";
  }

  private @Nullable String directionFault(Problem problem, double[] ray) {
    double slope = 0;
    double terms = 0;
    for (int j = 0; j < ray.length; j++) {
      if (blocked(ray[j], 0, problem.columnLower(j), problem.columnUpper(j))) {
        return "column " + problem.columnName(j) + " blocks the ray";
      }
      slope += problem.cost(j) * ray[j];
      terms += Math.abs(problem.cost(j) * ray[j]);
    }
    Sums rows = Sums.ofRows(problem, ray);
    for (int i = 0; i < problem.rowCount(); i++) {
      if (blocked(rows.sum(i), noise * rows.size(i), problem.rowLower(i), problem.rowUpper(i))) {
        return "row " + problem.rowName(i) + " blocks the ray";
      }
      slope += activityCost(problem, i) * rows.sum(i);
      terms += Math.abs(activityCost(problem, i)) * rows.size(i);
    }
    return (problem.maximize() ? slope : -slope) > noise * terms / 100
        ? null
        : "the ray does not improve the objective";
  }

  private static boolean blocked(double rate, double zero, double lower, double upper) {
    return !(Math.abs(rate) <= zero) && Double.isFinite(rate > 0 ? upper : lower);
  }
}
