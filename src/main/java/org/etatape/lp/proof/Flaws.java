package org.etatape.lp.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.etatape.lp.Problem;
import org.etatape.lp.Sums;
import org.etatape.lp.proof.FinalBasis.Move;

/**
 * Collects what is wrong with one exact vector, and picks the worst in a way that ignores units.
 */
final class Flaws {
  private record Found(Move move, double amount) {}

  private final StandardForm variables;
  private final Problem problem;
  private final ExactBasis basis;
  private final Fractions vector;
  private final int n;
  private final List<Found> found = new ArrayList<>();

  Flaws(StandardForm variables, ExactBasis basis, Fractions vector) {
    this.variables = variables;
    this.basis = basis;
    this.vector = vector;
    problem = variables.problem();
    n = variables.columns();
  }

  /** Notes that a variable should move, and the numerator of how wrong it is. */
  void add(int variable, int direction, BigDecimal amount) {
    found.add(new Found(new Move(variable, direction), Math.abs(vector.rounded(amount))));
  }

  boolean any() {
    return !found.isEmpty();
  }

  /** For a point or a ray. An error counts by its share of the terms of a row that it is in. */
  Flaw worstValue(Flaw.Kind kind) {
    double[] x = vector.rounded(0, variables.count());
    Sums rows = Sums.ofRows(problem, x);
    Found worst = worst(v -> v < n ? effectOnRows(v, rows) : 1 / rows.size(v - n));
    int v = worst.move.variable();
    // The variable's row of the tableau says how errors in the data would reach it.
    double[] weights = basis.reducedCosts(k -> k == v ? 1 : 0).rounded(0, x.length);
    double[] y = new double[problem.rowCount()];
    Arrays.setAll(y, i -> n + i == v ? 1 : weights[n + i]);
    double doubt = new Rounding(problem).doubt(y, x, kind == Flaw.Kind.OUTSIDE);
    if (kind == Flaw.Kind.BLOCKS_RAY) {
      return flaw(kind, worst, doubt, "moves towards a limit along the ray, at a rate of");
    }
    doubt += Rounding.doubt(variables.limit(v, -worst.move.direction()));
    for (int k = 0; k < x.length; k++) {
      doubt += weights[k] == 0 ? 0 : Math.abs(weights[k]) * Rounding.doubt(x[k]);
    }
    String side = worst.move.direction() > 0 ? "below its lower" : "above its upper";
    return flaw(kind, worst, doubt, "is " + side + " limit by");
  }

  /** For reduced costs. An error counts by its share of the terms of a column that it is in. */
  Flaw worstRate(Flaw.Kind kind, IntToDoubleFunction cost) {
    double[] y = vector.rounded(n, variables.count());
    Arrays.setAll(y, i -> y[i] - cost.applyAsDouble(n + i));
    Sums columns = Sums.ofColumns(problem, y);
    double[] effects = new double[variables.count()];
    for (int j = 0; j < n; j++) {
      effects[j] = 1 / (columns.size(j) + Math.abs(cost.applyAsDouble(j)));
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        int v = n + problem.entryRow(k);
        effects[v] = Math.max(effects[v], Math.abs(problem.entryValue(k)) * effects[j]);
      }
    }
    Found worst = worst(v -> effects[v]);
    int v = worst.move.variable();
    double[] edge = basis.values(k -> k == v ? 1 : 0).rounded(0, effects.length);
    double doubt = new Rounding(problem).doubt(y, edge, false);
    for (int k = 0; k < edge.length; k++) {
      doubt += edge[k] == 0 ? 0 : Math.abs(edge[k]) * Rounding.doubt(cost.applyAsDouble(k));
    }
    String what = kind == Flaw.Kind.IMPROVES ? "improve the objective" : "ease the contradiction";
    return flaw(kind, worst, doubt, "could still " + what + ", at a rate of");
  }

  private double effectOnRows(int column, Sums rows) {
    double effect = 0;
    for (int k = problem.columnStart(column); k < problem.columnStart(column + 1); k++) {
      effect = Math.max(effect, Math.abs(problem.entryValue(k)) / rows.size(problem.entryRow(k)));
    }
    return effect;
  }

  private Found worst(IntToDoubleFunction effect) {
    return found.stream()
        .max(Comparator.comparingDouble(f -> f.amount * effect.applyAsDouble(f.move.variable())))
        .orElseThrow();
  }

  private Flaw flaw(Flaw.Kind kind, Found worst, double doubt, String what) {
    String amount =
        new BigDecimal(Math.min(worst.amount, Double.MAX_VALUE), new MathContext(2))
            .stripTrailingZeros()
            .toString()
            .replace("E+", "e")
            .replace('E', 'e');
    return new Flaw(
        kind,
        worst.move,
        doubt > 0 && worst.amount <= doubt,
        variables.name(worst.move.variable()) + " " + what + " " + amount);
  }
}
