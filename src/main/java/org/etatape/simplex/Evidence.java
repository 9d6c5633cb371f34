package org.etatape.simplex;

import java.util.Arrays;
import java.util.function.Function;
import org.etatape.lp.Audit;
import org.etatape.lp.Problem;
import org.etatape.lp.Solution;

/** Reads a verdict's evidence out of core, in the user's units. This is not the machine's work. */
final class Evidence {
  /** Rounding leaves specks in a ray, which spoil it as proof. Each share is tried in turn. */
  private static final double[] SPECKS = {1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 0};

  private final Job job;
  private final Audit audit;
  private final int m;
  private final int n;

  Evidence(Job job, Audit audit) {
    this.job = job;
    this.audit = audit;
    m = job.basis.rows();
    n = job.basis.columns();
  }

  /** A dual is its logical's cost less its reduced cost, so it needs no transformation. */
  Solution optimum(Problem problem) {
    double[] duals = multipliers();
    Arrays.setAll(duals, i -> job.model.userDual(i, duals[i]));
    return Solution.optimal(problem, values(), duals);
  }

  Solution unbounded(Problem problem, Ray ray) {
    double[] rates = new double[n + m];
    rates[ray.variable()] = ray.direction();
    for (int p = 0; p < m; p++) {
      rates[job.basis.basicAt(p)] = -ray.direction() * ray.column().values[p];
    }
    double[] values = values();
    return cleaned(
        problem,
        Arrays.copyOf(rates, n),
        job.model::unit,
        direction -> Solution.unbounded(problem, values, direction));
  }

  /** The logicals' entries in a row of the tableau are the multipliers that made it. */
  Solution infeasible(Impasse impasse) {
    double[] y = new double[m];
    for (int i = 0; i < m; i++) {
      int v = n + i;
      double own = v == impasse.variable() ? 1 : 0;
      y[i] =
          -impasse.direction()
              * (job.basis.isBasic(v) ? own : job.row.values[job.basis.position(v)]);
    }
    return contradiction(y);
  }

  Solution infeasibleAfterPhaseOne() {
    return contradiction(multipliers());
  }

  private Solution contradiction(double[] y) {
    Problem problem = job.model.problem();
    return cleaned(
        problem, y, i -> 1 / job.model.unit(n + i), ray -> Solution.infeasible(problem, ray));
  }

  private Solution cleaned(
      Problem problem,
      double[] scaled,
      java.util.function.IntToDoubleFunction unit,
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
      y[i] = job.point.cost[n + i] - job.point.reducedCost[n + i];
    }
    return y;
  }

  private double[] values() {
    Point point = job.point;
    double[] values = new double[n];
    for (int j = 0; j < n; j++) {
      // Rounding may leave a value just outside its bounds. The rows are audited with it inside.
      double inside = Math.max(point.trueLower[j], Math.min(point.trueUpper[j], point.x[j]));
      values[j] = inside * job.model.unit(j) + 0.0;
    }
    return values;
  }
}
