package org.etatape.simplex.control;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.etatape.inverse.Basis;
import org.etatape.lp.Audit;
import org.etatape.lp.Problem;
import org.etatape.lp.Solution;
import org.etatape.simplex.Ending;
import org.etatape.simplex.state.Model;
import org.etatape.simplex.state.Point;

/** Reads a verdict's evidence out of core, in the user's units. This is not the machine's work. */
final class Evidence {
  /** Rounding leaves specks in a ray, which spoil it as proof. Each share is tried in turn. */
  private static final double[] SPECKS = {1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 0};

  private final Model model;
  private final Point point;
  private final Basis basis;
  private final Audit audit;
  private final int m;
  private final int n;

  Evidence(Model model, Point point, Audit audit) {
    this.model = model;
    this.point = point;
    this.audit = audit;
    basis = point.basis();

    m = basis.rows();
    n = basis.columns();
  }

  /** A dual is its logical's cost less its reduced cost, so it needs no transformation. */
  Solution optimum(Problem problem) {
    double[] duals = multipliers();
    Arrays.setAll(duals, i -> model.userDual(i, duals[i]));
    return Solution.optimal(problem, values(), duals);
  }

  Solution unbounded(Problem problem, Ending.Ray ray) {
    double[] rates = new double[n + m];
    rates[ray.variable()] = ray.direction();
    for (int p = 0; p < m; p++) {
      rates[basis.basicAt(p)] = -ray.direction() * ray.column().values[p];
    }
    double[] values = values();
    return cleaned(
        problem,
        Arrays.copyOf(rates, n),
        model::unit,
        direction -> Solution.unbounded(problem, values, direction));
  }

  /** The logicals' entries in a row of the tableau are the multipliers that made it. */
  private Solution fromRow(Ending.Impasse impasse) {
    double[] y = new double[m];
    for (int i = 0; i < m; i++) {
      int v = n + i;
      double own = v == impasse.variable() ? 1 : 0;
      y[i] =
          -impasse.direction() * (basis.isBasic(v) ? own : impasse.row().values[basis.position(v)]);
    }
    return contradiction(y);
  }

  /** The proof that an ending gives against the problem, unless it is at a feasible basis. */
  Optional<Solution> infeasible(Ending ending) {
    if (ending instanceof Ending.Impasse impasse) {
      return Optional.of(fromRow(impasse));
    }
    return ending instanceof Ending.StillInfeasible
        ? Optional.of(contradiction(multipliers()))
        : Optional.empty();
  }

  private Solution contradiction(double[] y) {
    Problem problem = model.problem();
    return cleaned(
        problem, y, i -> 1 / model.unit(n + i), ray -> Solution.infeasible(problem, ray));
  }

  private Solution cleaned(
      Problem problem,
      double[] scaled,
      IntToDoubleFunction unit,
      Function<double[], Solution> verdict) {
    double largest = Arrays.stream(scaled).map(Math::abs).max().orElse(0);
    for (int attempt = 0; ; attempt++) {
      double speck = SPECKS[attempt] * largest;
      double[] ray = new double[scaled.length];
      Arrays.setAll(ray, k -> Math.abs(scaled[k]) <= speck ? 0 : scaled[k] * unit.applyAsDouble(k));
      double size = Arrays.stream(ray).map(Math::abs).max().orElse(0);
      Arrays.setAll(ray, k -> ray[k] == 0 ? 0 : Math.scalb(ray[k], -Math.getExponent(size)));
      Solution solution = verdict.apply(ray);
      if (attempt == SPECKS.length - 1 || audit.fault(problem, solution).isEmpty()) {
        return solution;
      }
    }
  }

  private double[] multipliers() {
    double[] y = new double[m];
    for (int i = 0; i < m; i++) {
      y[i] = point.cost(n + i) - point.reducedCost(n + i);
    }
    return y;
  }

  private double[] values() {

    double[] values = new double[n];
    for (int j = 0; j < n; j++) {
      // Rounding may leave a value just outside its bounds. The rows are audited with it inside.
      double inside = Math.max(point.trueLower(j), Math.min(point.trueUpper(j), point.value(j)));
      values[j] = inside * model.unit(j) + 0.0;
    }
    return values;
  }
}
