package org.etatape.simplex;

import org.etatape.inverse.Tableau;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.Phase;

/**
 * Step 7: equalities that held all along still have their artificials in the basis, at zero. Each
 * is exchanged in a primal step of length zero. The dual ratio test picks the entering variable, so
 * that the progress made with the pseudo-objective is kept.
 *
 * <p>An artificial whose row offers no sound pivot stays: the row is redundant, or nearly so, and
 * its bounds hold it at zero.
 */
final class ArtificialRemoval {
  private static final double LEAST_PIVOT = 1e-2;

  private ArtificialRemoval() {}

  static void run(Job job, DualRatioTest ratioTest, PseudoObjective pseudoObjective) {
    job.journal.phase(Phase.ARTIFICIALS);
    job.computer.step("7");
    Point point = job.point;
    PivotCheck check = new PivotCheck(job);
    int v = job.basis.columns();
    while (v < point.x.length) {
      if (!job.basis.isBasic(v) || point.trueLower[v] != point.trueUpper[v]) {
        v++;
        continue;
      }
      if (job.reinversions.attend(true)) {
        pseudoObjective.mend();
      }
      job.pilot.mark();
      check.reset();
      if (remove(job, v, ratioTest, check)) {
        v++;
      }
    }
  }

  /** Returns false if the attempt is to be made again. */
  private static boolean remove(Job job, int artificial, DualRatioTest test, PivotCheck check) {
    Tableau tableau = job.tableau;
    if (job.pilot.decide(check.isWaiting(artificial))) {
      return true;
    }
    tableau.rows().single(artificial, job.row);
    tableau.rows().run(Purpose.ROW);
    job.computer.begin(Purpose.PIVOT);
    int entering = job.pilot.choose(chooseEntering(job, test));
    if (entering < 0) {
      tableau.parkRows();
      return true;
    }
    job.journal.checkLimits();
    Referee.refuseChoice(job, "step 7 is exchanging an artificial, and picks that pivot itself");
    int p = job.basis.position(artificial);
    int q = job.basis.position(entering);
    if (!check.isLargeEnough(job.row.values[q], artificial)) {
      return false;
    }
    tableau.appendRow(job.row, q);
    tableau.parkRows();
    tableau.columns().single(entering, job.column);
    tableau.columns().run(Purpose.COLUMN);
    if (!check.agrees(job.column.values[p], job.row.values[q], artificial)) {
      return false;
    }
    tableau.appendColumn(job.column, p);
    tableau.parkColumns(true);
    job.computer.begin(Purpose.PIVOT);
    job.point.pivotReducedCosts(job.row, entering, artificial);
    job.point.leave(artificial, false);
    job.exchange(entering, artificial, job.column, job.row);
    return true;
  }

  /** An artificial may leave in either direction: takes the one with the larger pivot. */
  private static int chooseEntering(Job job, DualRatioTest test) {
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int direction = 1; direction >= -1; direction -= 2) {
      int v = test.choose(job.row, direction, 0, false);
      if (v >= 0 && Math.abs(job.row.values[job.basis.position(v)]) > largest) {
        best = v;
        largest = Math.abs(job.row.values[job.basis.position(v)]);
      }
    }
    return best;
  }
}
