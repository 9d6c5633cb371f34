package org.etatape.simplex;

import java.util.Arrays;
import java.util.Optional;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Tableau;
import org.etatape.machine.Processor;
import org.etatape.simplex.event.Phase;

/** A way of making primal pivots. */
abstract class PrimalAlgorithm {
  final Job job;
  final Point point;
  final Basis basis;
  final Tableau tableau;
  final Processor processor;
  final PrimalRatioTest ratioTest;
  final PivotCheck check;
  final Stall stall;

  PrimalAlgorithm(Job job) {
    this.job = job;
    point = job.point;
    basis = job.basis;
    tableau = job.tableau;
    processor = job.processor;
    ratioTest = new PrimalRatioTest(job);
    check = new PivotCheck(job);
    stall = new Stall(job);
  }

  /**
   * Section 4(2): minimises the sum of infeasibilities, and says whether that reached zero. If not,
   * the logicals' reduced costs prove the problem infeasible.
   */
  final boolean findFeasibleBasis() {
    job.journal.phase(Phase.PHASE_ONE);
    job.computer.step("4(2)");
    do {
      Arrays.fill(point.cost, 0);
      priceInfeasibilities();
      iterate(true);
    } while (job.pilot.decide(excuseInfeasibilities()));
    return job.pilot.decide(point.infeasibilities(job.tolerances.primal) == 0);
  }

  /** Steps 8 and 9: goes back to the true objective. Returns empty at an optimum. */
  final Optional<Ray> optimize() {
    job.journal.phase(Phase.PRIMAL);
    job.computer.step("8");
    System.arraycopy(point.trueCost, 0, point.cost, 0, point.cost.length);
    return iterate(false);
  }

  /** Pivots until no variable can lower the working objective, or one can without limit. */
  abstract Optional<Ray> iterate(boolean phaseOne);

  /** How often the artificial objective has needed a transformation of its own. */
  long extraTransformations() {
    return 0;
  }

  /** The artificial objective's cost for a basic variable: −1 below its bounds, +1 above. */
  final double artificialCost(int v) {
    if (!point.isInfeasible(v, job.tolerances.primal)) {
      return 0;
    }
    return point.x[v] < point.lower[v] ? -1 : 1;
  }

  /** Sets the artificial objective, and says whether any variable is infeasible. */
  final boolean priceInfeasibilities() {
    boolean any = false;
    for (int v = 0; v < point.cost.length; v++) {
      point.cost[v] = point.stand[v] == Point.BASIC ? artificialCost(v) : 0;
      any |= point.cost[v] != 0;
    }
    return any;
  }

  /** Breaks the ties of a degenerate vertex by widening the basic variables' bounds a little. */
  final void perturbBounds() {
    for (int p = 0; p < basis.rows(); p++) {
      int v = basis.basicAt(p);
      double width = processor.input(job.tolerances.widening * Point.jitter(v));
      if (Math.abs(point.x[v] - point.lower[v]) < width) {
        point.lower[v] = processor.subtract(point.lower[v], width);
      }
      if (Math.abs(point.x[v] - point.upper[v]) < width) {
        point.upper[v] = processor.add(point.upper[v], width);
      }
    }
  }

  private boolean excuseInfeasibilities() {
    double worst = 0;
    for (int p = 0; p < basis.rows(); p++) {
      int v = basis.basicAt(p);
      worst = Math.max(worst, Math.max(point.lower[v] - point.x[v], point.x[v] - point.upper[v]));
    }
    boolean excused = worst > job.tolerances.primal && job.tolerances.isExcusable(worst, point.x);
    if (excused) {
      job.tolerances.excuse(worst);
    }
    return excused;
  }
}
