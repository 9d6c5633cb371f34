package org.etatape.lp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks a verdict against the original data, in the host's arithmetic. It shares nothing with the
 * solver. Every comparison is written so that NaN fails it.
 *
 * <p>No tolerance is absolute. An error is weighed only against the terms of the sum that it is in,
 * so the unit of a row, a column or the objective cannot change what passes.
 *
 * @param tolerance the relative error allowed in a limit or in the objective
 * @param noise the share of a sum's terms that counts as rounding
 */
public record Audit(double tolerance, double noise) {
  /** The share of a sum's terms that the host's own rounding may come to. */
  private static final double HOST_NOISE = 1e-14;

  /** The audit for a solve made with this relative error in each operation. */
  public static Audit forRoundoff(double unitRoundoff) {
    return new Audit(
        Math.max(5e-7, 2 * Math.sqrt(unitRoundoff)), Math.max(1e-11, 200 * unitRoundoff));
  }

  /**
   * The audit for figures that the machine has refined. An ill-conditioned basis leaves more
   * rounding in its rates than the first audit bears, and the machine has found them to be no more.
   */
  public Audit afterRefinement() {
    return new Audit(tolerance, Math.max(noise, 1e-8));
  }

  /** What is wrong with a solution, or empty if it passes. */
  public Optional<String> fault(Problem problem, Solution solution) {
    if (solution.status() == Status.INFEASIBLE) {
      return margin(problem, solution.ray()) > noise
          ? Optional.empty()
          : Optional.of("the ray does not prove the rows contradictory");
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

  /**
   * Whether two solutions of one verdict have the same optimum, if they have one. A large constant
   * does not widen the allowance, and nor do terms that cancel: it is never more than the tolerance
   * times the optimum, which is what the user is told.
   */
  public boolean agree(Problem problem, Solution solution, Solution reference) {
    if (solution.status() != Status.OPTIMAL) {
      return true;
    }
    double optimum = reference.objective();
    double allowed =
        tolerance * Math.abs(optimum - problem.constant()) + noise * terms(problem, reference);
    return Math.abs(solution.objective() - optimum)
        <= Math.min(allowed, tolerance * Math.abs(optimum));
  }

  /** Whether rounding in the terms of an objective could be more than its tolerance. */
  public boolean objectiveCancels(Problem problem, Solution solution) {
    return noise * terms(problem, solution) > tolerance * Math.abs(solution.objective());
  }

  /** The total size of the objective's terms, but for its constant. */
  private static double terms(Problem problem, Solution solution) {
    double terms = 0;
    for (int j = 0; j < problem.columnCount(); j++) {
      terms += Math.abs(problem.cost(j) * solution.value(j));
    }
    Sums rows = Sums.ofRows(problem, solution.values());
    for (int i = 0; i < problem.rowCount(); i++) {
      terms += Math.abs(problem.slackCost(i)) * rows.size(i);
    }
    return terms;
  }

  /** What is wrong with these values, or null if they meet every limit. */
  public @Nullable String feasibilityFault(Problem problem, double[] x) {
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

  /** Whether a value is within its limits, if it is a sum whose terms have this total size. */
  public boolean within(double value, double lower, double upper, double terms) {
    double slack = Math.max(noise, tolerance / 10) * terms;
    return Double.isFinite(value)
        && value >= lower - tolerance * Math.abs(lower) - slack
        && value <= upper + tolerance * Math.abs(upper) + slack;
  }

  /** Whether a sum is only what rounding has left of terms that cancel. */
  public boolean cancels(double sum, double terms) {
    return Math.abs(sum) <= noise * terms;
  }

  /**
   * Weak duality: the gap bounds how much better any feasible point could be. Each rate counts
   * times the distance that its variable can move, however small the rate is.
   */
  private @Nullable String optimalityFault(Problem problem, Solution solution) {
    double sense = problem.maximize() ? -1 : 1;
    int n = problem.columnCount();
    double[] gains = new double[n + problem.rowCount()];
    double allowed = tolerance * Math.abs(solution.objective() - problem.constant());
    Sums columns = Sums.ofColumns(problem, solution.duals());
    for (int j = 0; j < n; j++) {
      double rate = sense * (problem.cost(j) - columns.sum(j));
      if (!cancels(rate, columns.size(j))) {
        gains[j] = gain(rate, solution.value(j), problem.columnLower(j), problem.columnUpper(j));
      }
      allowed += noise * Math.abs(problem.cost(j) * solution.value(j));
    }
    Sums rows = Sums.ofRows(problem, solution.values());
    for (int i = 0; i < problem.rowCount(); i++) {
      double rate = sense * (solution.dual(i) + activityCost(problem, i));
      if (!cancels(rate, Math.abs(solution.dual(i)))) {
        gains[n + i] = gain(rate, rows.sum(i), problem.rowLower(i), problem.rowUpper(i));
      }
      allowed +=
          (HOST_NOISE * Math.abs(rate) + noise * Math.abs(problem.slackCost(i))) * rows.size(i);
    }
    double gap = 0;
    int worst = 0;
    for (int v = 0; v < gains.length; v++) {
      gap += gains[v];
      worst = Math.abs(gains[v]) > Math.abs(gains[worst]) ? v : worst;
    }
    if (!Double.isFinite(solution.objective())) {
      return "the objective is too large to hold";
    }
    return Math.abs(gap) <= allowed
        ? null
        : "the duals do not prove the optimum, least of all at "
            + (worst < n
                ? "column " + problem.columnName(worst)
                : "row " + problem.rowName(worst - n));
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

  /**
   * Farkas: by how much the least that the rows allow y·Ax exceeds the most that the columns can
   * give, as a share of the terms of both. It is 1 if some limits cross.
   */
  public double margin(Problem problem, double[] y) {
    double margin = 0;
    double terms = 0;
    for (int i = 0; i < y.length; i++) {
      if (problem.rowLower(i) > problem.rowUpper(i)) {
        return 1;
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
        return 1;
      } else if (!cancels(z, columns.size(j))) {
        double most = z * (z > 0 ? problem.columnUpper(j) : problem.columnLower(j));
        margin -= most;
        terms += Math.abs(most);
      }
    }
    return margin > 0 ? margin / terms : 0;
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
    return (problem.maximize() ? slope : -slope) > noise * terms
        ? null
        : "the ray does not improve the objective";
  }

  private static boolean blocked(double rate, double zero, double lower, double upper) {
    return !(Math.abs(rate) <= zero) && Double.isFinite(rate > 0 ? upper : lower);
  }
}
