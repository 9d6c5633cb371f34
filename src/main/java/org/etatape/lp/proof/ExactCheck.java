package org.etatape.lp.proof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.etatape.lp.Decimals;
import org.etatape.lp.Problem;
import org.etatape.lp.Proof;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.lp.proof.FinalBasis.Move;
import org.etatape.lp.proof.FinalBasis.Place;

/**
 * Proves or refutes a claim in rational arithmetic, with the data taken as the decimals that they
 * print as. It has no tolerance, and uses no number that the solver computed.
 */
public final class ExactCheck {
  /** What came of a check. */
  public sealed interface Finding {}

  /** The claim is true. The solution holds the exact figures, each rounded to a double. */
  public record Proved(Solution solution) implements Finding {}

  public record Refuted(Flaw flaw) implements Finding {}

  /** The budget ran out. */
  public record Unfinished() implements Finding {}

  private final Problem problem;
  private final StandardForm variables;
  private final FinalBasis claim;
  private final ExactBasis basis;
  private final int n;

  private ExactCheck(Problem problem, FinalBasis claim, ExactBasis basis) {
    this.problem = problem;
    this.claim = claim;
    this.basis = basis;
    variables = new StandardForm(problem);
    n = problem.columnCount();
  }

  public static Finding of(Problem problem, FinalBasis claim, Budget budget) {
    try {
      Optional<ExactBasis> basis = ExactBasis.of(problem, claim.places(), budget);
      return basis.isEmpty()
          ? refuted(Flaw.Kind.SINGULAR, "the basis is singular")
          : new ExactCheck(problem, claim, basis.get()).run();
    } catch (Budget.Spent e) {
      return new Unfinished();
    }
  }

  private Finding run() {
    if (claim.status() == Status.INFEASIBLE) {
      return contradiction();
    }
    Fractions x = basis.values(this::nonbasicValue);
    Flaws flaws = new Flaws(variables, basis, x);
    for (int v = 0; v < variables.count(); v++) {
      for (int side = -1; side <= 1; side += 2) {
        double limit = variables.limit(v, side);
        boolean onIt = claim.places().get(v) != Place.BASIC && nonbasicValue(v) == limit;
        if (Double.isFinite(limit) && !onIt) {
          BigDecimal excess = x.excess(v, Decimals.of(limit));
          if (excess.signum() == side) {
            flaws.add(v, -side, excess);
          }
        }
      }
    }
    if (flaws.any()) {
      return new Refuted(flaws.worstValue(Flaw.Kind.OUTSIDE));
    }
    return claim.status() == Status.OPTIMAL ? optimum(x) : ray(x);
  }

  /** A feasible basis is optimal if no variable that could improve the objective can move. */
  private Finding optimum(Fractions x) {
    Fractions d = basis.reducedCosts(variables::cost);
    Flaws flaws = new Flaws(variables, basis, d);
    for (int v = 0; v < variables.count(); v++) {
      if (canLower(v, d)) {
        flaws.add(v, -d.sign(v), d.numerators[v]);
      }
    }
    if (flaws.any()) {
      return new Refuted(flaws.worstRate(Flaw.Kind.IMPROVES, variables::cost));
    }
    double[] duals = new double[problem.rowCount()];
    Arrays.setAll(
        duals,
        i ->
            variables.sense() * d.rounded(d.excess(n + i, Decimals.of(variables.cost(n + i))))
                + 0.0);
    BigDecimal optimum = objective(x);
    double rounded = x.rounded(optimum);
    return new Proved(
        Solution.optimal(problem, x.rounded(0, n), duals)
            .with(new Proof(true, x.shortFraction(optimum), ""), rounded)
            .withObjectiveError(x.roundingError(optimum, rounded)));
  }

  /** From a feasible point, the objective must fall along a ray that meets no limit. */
  private Finding ray(Fractions x) {
    Move start = claim.witnesses().get(0);
    if (claim.places().get(start.variable()) == Place.BASIC) {
      return refuted(Flaw.Kind.UNFOUNDED, "the ray starts from a basic variable");
    }
    Fractions ray = basis.values(v -> v == start.variable() ? start.direction() : 0);
    Flaws flaws = new Flaws(variables, basis, ray);
    BigDecimal slope = BigDecimal.ZERO;
    for (int v = 0; v < variables.count(); v++) {
      if (ray.sign(v) != 0) {
        slope = slope.add(Decimals.of(variables.cost(v)).multiply(ray.numerators[v]));
        if (Double.isFinite(variables.limit(v, ray.sign(v)))) {
          flaws.add(v, -ray.sign(v), ray.numerators[v]);
        }
      }
    }
    if (slope.signum() >= 0) {
      return refuted(Flaw.Kind.UNFOUNDED, "the ray does not improve the objective");
    } else if (flaws.any()) {
      return new Refuted(flaws.worstValue(Flaw.Kind.BLOCKS_RAY));
    }
    return proved(
        Solution.unbounded(problem, x.rounded(0, n), Solution.normalized(ray.rounded(0, n))));
  }

  /**
   * Farkas. With a cost on each witness that drives it towards its limit, the reduced costs less
   * those costs are weights g with g·v = 0 wherever Ax = r. Yet g·v is positive within the limits.
   */
  private Finding contradiction() {
    double[] costs = new double[variables.count()];
    claim.witnesses().forEach(move -> costs[move.variable()] = -move.weight());
    Fractions d = basis.reducedCosts(v -> costs[v]);
    Flaws flaws = new Flaws(variables, basis, d);
    double[] y = new double[problem.rowCount()];
    BigDecimal least = BigDecimal.ZERO;
    boolean bounded = true;
    for (int v = 0; v < costs.length; v++) {
      BigDecimal weight = d.excess(v, Decimals.of(costs[v]));
      if (weight.signum() != 0) {
        double limit = variables.limit(v, -weight.signum());
        bounded &= Double.isFinite(limit);
        least = bounded ? least.add(weight.multiply(Decimals.of(limit))) : least;
      }
      if (v >= n) {
        y[v - n] = d.rounded(weight);
      }
      if (canLower(v, d)) {
        flaws.add(v, -d.sign(v), d.numerators[v]);
      }
    }
    if (bounded && least.signum() > 0) {
      return proved(Solution.infeasible(problem, Solution.normalized(y)));
    }
    return flaws.any()
        ? new Refuted(flaws.worstRate(Flaw.Kind.EASES_CONTRADICTION, v -> costs[v]))
        : refuted(Flaw.Kind.UNFOUNDED, "the rows named do not contradict one another");
  }

  /** Whether a variable has room to move the way that its reduced cost favours. */
  private boolean canLower(int v, Fractions d) {
    return d.sign(v) != 0 && nonbasicValue(v) != variables.limit(v, -d.sign(v));
  }

  private double nonbasicValue(int v) {
    Place place = claim.places().get(v);
    double limit = variables.limit(v, place == Place.UPPER ? 1 : -1);
    return place == Place.BASIC || place == Place.ZERO || Double.isInfinite(limit) ? 0 : limit;
  }

  /** The numerator of the objective, in the problem's own sense. */
  private BigDecimal objective(Fractions x) {
    BigDecimal sum = Decimals.of(problem.constant()).multiply(x.denominator);
    for (int v = 0; v < variables.count(); v++) {
      if (variables.cost(v) != 0) {
        double origin = v < n ? 0 : variables.limit(v, variables.slackSide(v));
        BigDecimal cost = Decimals.of(variables.sense() * variables.cost(v));
        sum = sum.add(cost.multiply(x.excess(v, Decimals.of(origin))));
      }
    }
    return sum;
  }

  private static Finding proved(Solution solution) {
    return new Proved(solution.with(Proof.EXACT));
  }

  private static Finding refuted(Flaw.Kind kind, String description) {
    return new Refuted(new Flaw(kind, new Move(-1, 0), false, description));
  }
}
