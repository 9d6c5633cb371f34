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
  private final double objectiveError;
  private final double[] values;
  private final double[] duals;
  private final double[] ray;
  private final double[] activities;
  private final double[] reducedCosts;
  private final Proof proof;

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
    objectiveError = Double.NaN;
    proof = Proof.TOLERANCE;
  }

  private Solution(Solution figures, Proof proof, double objective, double objectiveError) {
    status = figures.status;
    values = figures.values;
    duals = figures.duals;
    ray = figures.ray;
    activities = figures.activities;
    reducedCosts = figures.reducedCosts;
    this.objective = objective;
    this.objectiveError = objectiveError;
    this.proof = proof;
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

  /** A ray times the power of two that brings its largest entry between 1 and 2. */
  @Internal
  public static double[] normalized(double[] ray) {
    int exponent = Math.getExponent(Arrays.stream(ray).map(Math::abs).max().orElse(0));
    return Arrays.stream(ray).map(entry -> Math.scalb(entry, -exponent) + 0.0).toArray();
  }

  @Internal
  public Solution with(Proof proof) {
    return new Solution(this, proof, objective, objectiveError);
  }

  /** For an optimum that is known better than a sum of doubles gives it. */
  @Internal
  public Solution with(Proof proof, double objective) {
    return new Solution(this, proof, objective, Double.NaN);
  }

  @Internal
  public Solution withObjectiveError(double bound) {
    return new Solution(this, proof, objective, bound);
  }

  /** The same figures, with the bound on their objective that a better answer's bound gives. */
  @Internal
  public Solution measuredAgainst(Solution better) {
    double apart = Math.abs(objective - better.objective);
    // The subtraction and the sum are rounded too, and a bound must not fall short.
    return withObjectiveError(
        apart == 0
            ? better.objectiveError
            : Math.nextUp(Math.nextUp(apart) + better.objectiveError));
  }

  public Status status() {
    return status;
  }

  /**
   * Whether the verdict was proved in exact rational arithmetic. If not, it has passed the audit,
   * which has a relative tolerance.
   */
  public boolean isExact() {
    return proof.isExact();
  }

  @Internal
  public Proof proof() {
    return proof;
  }

  /** The optimum, constant and slack costs included. */
  public double objective() {
    return objective;
  }

  /** The true optimum is at most this far from the objective. NaN where no bound is known. */
  @Internal
  public double objectiveError() {
    return objectiveError;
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
