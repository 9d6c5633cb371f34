package org.etatape.simplex;

import java.util.Optional;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.Transformation;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.Phase;

/** Step 6: the dual algorithm seeks a feasible basis, guided by the pseudo-objective. */
final class DualPhase {
  /** Giving back can undo progress, so it stops after this many iterations for each variable. */
  private static final int GIVING_BACK_ITERATIONS = 5;

  private final Job job;
  private final Point point;
  private final Basis basis;
  private final Tableau tableau;
  private final Processor processor;
  private final Pilot pilot;
  private final PseudoObjective pseudoObjective;
  private final EdgeWeights weights;
  private final DualRatioTest ratioTest;
  private final PivotCheck check;
  private final Stall stall;
  private final WorkVector flipColumn;

  private int leaving;

  /** +1 if the leaving variable is below its lower bound, −1 if above its upper. */
  private int direction;

  DualPhase(Job job, PseudoObjective pseudoObjective, EdgeWeights weights, DualRatioTest test) {
    this.job = job;
    this.pseudoObjective = pseudoObjective;
    this.weights = weights;
    ratioTest = test;
    point = job.point;
    basis = job.basis;
    tableau = job.tableau;
    processor = job.processor;
    pilot = job.pilot;
    check = new PivotCheck(job);
    stall = new Stall(job);
    flipColumn = tableau.newColumn("bound flips");
  }

  /**
   * Returns empty at a feasible basis, or else the row, still in core, that cannot be satisfied.
   */
  Optional<Impasse> run() {
    job.journal.phase(Phase.DUAL);
    weights.reset(false);
    while (true) {
      job.computer.step("6.1");
      if (job.reinversions.attend(true)) {
        pseudoObjective.mend();
      }
      pilot.mark();
      if (!chooseLeaving()) {
        return Optional.empty();
      }
      job.journal.checkLimits();
      tableau.rows().single(leaving, job.row);
      tableau.rows().run(Purpose.ROW);
      int entering = chooseEntering();
      if (entering >= 0 && pivot(entering)) {
        continue;
      }
      tableau.parkRows();
      if (entering < 0) {
        if (!pilot.decide(job.tolerances.isExcusable(infeasibility(), point.x))) {
          return Optional.of(new Impasse(leaving, direction, ratioTest.shortfall));
        }
        job.tolerances.excuse(infeasibility());
      }
    }
  }

  private boolean chooseLeaving() {
    job.computer.begin(Purpose.PIVOT);
    check.reset();
    int own = mostInfeasible();
    if (own < 0 && check.insist()) {
      own = mostInfeasible();
    }
    if (own >= 0 && Referee.hasChoice(job)) {
      own = Referee.dualLeaving(job);
      check.insist();
    }
    leaving = pilot.choose(own);
    if (leaving >= 0) {
      direction = pilot.choose(point.x[leaving] < point.lower[leaving] ? 1 : -1);
    }
    return leaving >= 0;
  }

  private int mostInfeasible() {
    double tolerance = job.tolerances.primal;
    boolean bland = stall.callsForBland();
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int p = 0; p < basis.rows(); p++) {
      int v = basis.basicAt(p);
      if (point.isInfeasible(v, tolerance) && !check.isWaiting(v)) {
        double bound = point.x[v] < point.lower[v] ? point.lower[v] : point.upper[v];
        double score =
            bland ? -v : weights.score(v, Math.abs(processor.subtract(point.x[v], bound)));
        if (score > bestScore) {
          best = v;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private int chooseEntering() {
    job.computer.begin(Purpose.PIVOT);
    int own = ratioTest.choose(job.row, direction, infeasibility(), stall.callsForBland());
    if (Referee.hasChoice(job)) {
      own = Referee.dualEntering(job, ratioTest, direction, own);
    }
    int entering = pilot.choose(own);
    ratioTest.flipCount = pilot.choose(ratioTest.flipCount);
    for (int k = 0; k < ratioTest.flipCount; k++) {
      ratioTest.flips[k] = pilot.choose(ratioTest.flips[k]);
    }
    return entering;
  }

  /** Returns false if the pivot proved unsound. */
  private boolean pivot(int entering) {
    int p = basis.position(leaving);
    int q = basis.position(entering);
    if (!check.isLargeEnough(job.row.values[q], leaving)) {
      return false;
    }
    tableau.appendRow(job.row, q);
    tableau.parkRows();
    findColumns(entering);
    if (!check.agrees(job.column.values[p], job.row.values[q], leaving)) {
      return false;
    }
    tableau.appendColumn(job.column, p);
    tableau.parkColumns(true);

    job.computer.step("6.2");
    job.computer.begin(Purpose.PIVOT);
    weights.update(leaving, entering, job.column);
    if (point.gain(entering) > 0) {
      point.shiftCost(entering, 0);
    }
    point.pivotReducedCosts(job.row, entering, leaving);
    stall.note(Math.abs(point.reducedCost[leaving]) > job.tolerances.dual / 100);
    moveVariables(entering, p);

    job.computer.step("6.3");
    boolean early = job.journal.iterations() < (long) GIVING_BACK_ITERATIONS * point.x.length;
    pseudoObjective.giveBack(job.row, early);
    job.exchange(entering, leaving, job.column, job.row);
    if (stall.callsForPerturbation()) {
      pseudoObjective.prepare(true);
    }
    return true;
  }

  /** One pass over η finds the pivot column, the effect of the flips, and the weights' rider. */
  private void findColumns(int entering) {
    job.computer.begin(Purpose.PIVOT);
    Transformation columns = tableau.columns();
    columns.single(entering, job.column);
    if (ratioTest.flipCount > 0) {
      columns.combination(flipColumn);
      for (int k = 0; k < ratioTest.flipCount; k++) {
        int v = ratioTest.flips[k];
        double target = point.stand[v] == Point.AT_LOWER ? point.upper[v] : point.lower[v];
        columns.add(v, processor.subtract(target, point.x[v]));
      }
    }
    weights.measure(job.row);
    columns.run(Purpose.COLUMN);
    job.column.count();
  }

  private void moveVariables(int entering, int p) {
    if (ratioTest.flipCount > 0) {
      point.moveBasics(flipColumn, 1);
      for (int k = 0; k < ratioTest.flipCount; k++) {
        point.place(ratioTest.flips[k], point.stand[ratioTest.flips[k]] == Point.AT_LOWER);
      }
    }
    double step = processor.divide(-direction * infeasibility(), job.column.values[p]);
    point.moveBasics(job.column, step);
    point.x[entering] = processor.add(point.x[entering], step);
    point.place(leaving, direction < 0);
  }

  private double infeasibility() {
    double bound = direction > 0 ? point.lower[leaving] : point.upper[leaving];
    return direction * processor.subtract(bound, point.x[leaving]);
  }
}
