package org.etatape.lp;

import java.util.Arrays;
import org.etatape.io.Internal;

/**
 * A verdict and its evidence, in the problem's own units and sense.
 *
 * <ul>
 *   <li>Optimal: values and duals.
 *   <li>Infeasible: a ray of row multipliers y, such that y·Ax is larger for every Ax within the
 *       rows' limits than for any x within the columns'. It is zero if some limits cross.
 *   <li>Unbounded: feasible values, and a ray of columns along which the objective improves for
 *       ever.
 * </ul>
 *
 * <p>Figures that a verdict does not have are NaN.
 */
public final class Solution {
  /** Sums smaller than this share of their terms are the host's own rounding. */
  private static final double CANCELLED = 1e-13;

  private final Status status;
  private final double objective;
  private final double[] values;
  private final double[] duals;
  private final double[] ray;
  private final double[] activities;
  private final double[] reducedCosts;

  private Solution(Problem problem, Status status, double[] values, double[] duals, double[] ray) {
    this.status = status;
    this.values = values.clone();
    this.duals = duals.clone();
    this.ray = ray.clone();
    Sums rows = Sums.ofRows(problem, values);
    Sums columns = Sums.ofColumns(problem, duals);
    activities = new double[duals.length];
    reducedCosts = new double[values.length];
    double total = problem.constant();
    for (int j = 0; j < values.length; j++) {
      double reduced = problem.cost(j) - columns.sum(j);
      reducedCosts[j] = Math.abs(reduced) <= CANCELLED * columns.size(j) ? 0 : reduced;
      total += problem.cost(j) * values[j];
    }
    for (int i = 0; i < duals.length; i++) {
      activities[i] = Math.abs(rows.sum(i)) <= CANCELLED * rows.size(i) ? 0 : rows.sum(i);
      if (problem.slackCost(i) != 0) {
        double upper = problem.rowUpper(i);
        total +=
            problem.slackCost(i)
                * (Double.isFinite(upper)
                    ? upper - activities[i]
                    : activities[i] - problem.rowLower(i));
      }
    }
    objective = status == Status.OPTIMAL ? total + 0.0 : Double.NaN;
  }

  @Internal
  public static Solution optimal(Problem problem, double[] values, double[] duals) {
    return new Solution(problem, Status.OPTIMAL, values, duals, new double[0]);
  }

  @Internal
  public static Solution infeasible(Problem problem, double[] ray) {
    return new Solution(
        problem, Status.INFEASIBLE, unknown(problem.columnCount()), unknown(ray.length), ray);
  }

  @Internal
  public static Solution unbounded(Problem problem, double[] values, double[] ray) {
    return new Solution(problem, Status.UNBOUNDED, values, unknown(problem.rowCount()), ray);
  }

  public Status status() {
    return status;
  }

  /** The optimum, constant and slack costs included. */
  public double objective() {
    return objective;
  }

  public double value(int column) {
    return values[column];
  }

  /** The column's cost less the sum of coefficient × dual. */
  public double reducedCost(int column) {
    return reducedCosts[column];
  }

  public double activity(int row) {
    return activities[row];
  }

  /** The rate at which the optimum changes as the row's limits rise together. */
  public double dual(int row) {
    return duals[row];
  }

  /** By rows if infeasible, by columns if unbounded, and otherwise empty. */
  public double[] ray() {
    return ray.clone();
  }

  public double[] values() {
    return values.clone();
  }

  public double[] duals() {
    return duals.clone();
  }

  private static double[] unknown(int length) {
    double[] figures = new double[length];
    Arrays.fill(figures, Double.NaN);
    return figures;
  }
}
