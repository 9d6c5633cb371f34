package org.etatape.simplex.ranging;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.etatape.lp.Problem;
import org.etatape.lp.Ranges;
import org.etatape.lp.Ranges.Range;
import org.etatape.lp.Ranges.Uniqueness;
import org.etatape.lp.Solution;
import org.etatape.machine.NumberFormat;
import org.etatape.simplex.state.Model;
import org.etatape.simplex.state.Point;
import org.jspecify.annotations.Nullable;

/** Takes down what the machine prints, in the user's units. This is not the machine's work. */
final class Printout {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** An end that cancels to within so many roundings is zero. */
  private static final int ROUNDINGS = 64;

  private final Model model;
  private final Problem problem;
  private final Point point;
  private final double noise;
  private final int n;
  private final @Nullable Range[] printed;
  private final List<Integer> leadToOtherOptima = new ArrayList<>();
  private boolean doubted;

  Printout(Model model, Point point, NumberFormat format) {
    this.model = model;
    this.point = point;
    problem = model.problem();
    noise = ROUNDINGS * format.unitRoundoff();
    n = problem.columnCount();
    printed = new Range[point.variables()];
  }

  /** The machine minimises, so in a maximisation its rise is the user's fall. */
  void cost(int column, Leeway leeway) {
    double down = model.userRate(column, leeway.down());
    double up = model.userRate(column, leeway.up());
    double cost = problem.cost(column);
    printed[column] = problem.maximize() ? around(cost, -up, -down) : around(cost, down, up);
  }

  /**
   * A row's activity falls as its logical rises, so the logical's upper bound is its lower limit.
   */
  void limit(int logical, Leeway leeway) {
    double lower = problem.rowLower(logical - n);
    double upper = problem.rowUpper(logical - n);
    double limit = point.stand(logical) == Point.AT_UPPER ? lower : upper;
    double unit = model.unit(logical);
    if (Double.isFinite(limit)) {
      printed[logical] = around(limit, leeway.down() * unit, leeway.up() * unit);
    } else if (Double.isFinite(lower)) {
      printed[logical] = around(lower, leeway.down() * unit, leeway.up() * unit);
    }
  }

  /** Some reduced cost is zero, or too near it to tell. */
  void doubtUniqueness() {
    doubted = true;
  }

  void otherOptimum(int entering) {
    leadToOtherOptima.add(entering);
  }

  boolean hasOtherOptimum() {
    return !leadToOtherOptima.isEmpty();
  }

  Ranges ranges(Solution audited, @Nullable Solution exact) {
    List<Range> costs = new ArrayList<>();
    List<Range> limits = new ArrayList<>();
    for (int v = 0; v < printed.length; v++) {
      Range range = printed[v];
      if (v < n) {
        // A fixed variable stays where it is at any cost.
        costs.add(range != null ? range : new Range(-INFINITY, problem.cost(v), INFINITY));
      } else {
        limits.add(range != null ? range : notBinding(v - n, audited.activity(v - n)));
      }
    }
    return new Ranges(costs, limits, uniqueness(exact));
  }

  /** A limit that does not bind may come as far as the activity. */
  private Range notBinding(int row, double activity) {
    double lower = problem.rowLower(row);
    double upper = problem.rowUpper(row);
    if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      return new Range(-INFINITY, Double.NaN, INFINITY);
    }
    double inside = Math.max(lower, Math.min(upper, activity));
    return upper - inside <= inside - lower
        ? new Range(inside, upper, upper + (inside - lower))
        : new Range(lower - (upper - inside), lower, inside);
  }

  /** The machine's finding does not stand if exact figures contradict it. */
  private Uniqueness uniqueness(@Nullable Solution exact) {
    if (hasOtherOptimum()) {
      boolean stands = exact == null || leadToOtherOptima.stream().anyMatch(v -> isTie(exact, v));
      return stands ? Uniqueness.NOT_UNIQUE : Uniqueness.UNKNOWN;
    }
    boolean missedTie =
        exact != null && IntStream.range(0, printed.length).anyMatch(v -> isTie(exact, v));
    return doubted || missedTie ? Uniqueness.UNKNOWN : Uniqueness.UNIQUE;
  }

  private boolean isTie(Solution exact, int v) {
    if (point.stand(v) == Point.BASIC || point.isFixed(v)) {
      return false;
    } else if (v < n) {
      return exact.reducedCost(v) == 0;
    }
    double slackCost = problem.slackCost(v - n);
    return exact.dual(v - n) == (Double.isFinite(problem.rowUpper(v - n)) ? slackCost : -slackCost);
  }

  private Range around(double given, double down, double up) {
    return new Range(end(given, down), given, end(given, up));
  }

  private double end(double given, double change) {
    return Math.abs(given + change) <= noise * Math.abs(given) ? 0 : given + change;
  }
}
