package org.etatape.simplex;

import java.util.Optional;
import org.etatape.machine.Purpose;

/**
 * The paper's primal algorithm. Each iteration finds the pivot column and the pivot row, and the
 * row keeps the reduced costs up to date, as in steps 6.1 and 6.2.
 */
final class PrimalPhase extends PrimalAlgorithm {
  private final Pilot pilot;
  private final EdgeWeights weights;
  private long extraTransformations;

  private int entering;

  /** +1 if the entering variable rises, −1 if it falls. */
  private int direction;

  PrimalPhase(Job job, EdgeWeights weights) {
    super(job);
    this.weights = weights;
    pilot = job.pilot;
  }

  @Override
  long extraTransformations() {
    return extraTransformations;
  }

  @Override
  Optional<Ray> iterate(boolean phaseOne) {
    weights.reset(true);
    if (!job.reinversions.attend(false)) {
      point.computeReducedCosts(job.row, Purpose.PRICE);
    }
    tableau.parkColumns(false);
    job.journal.vertex();
    while (true) {
      if (job.reinversions.attend(false) && phaseOne) {
        updateArtificialObjective();
      }
      pilot.mark();
      if (!chooseEntering()) {
        return Optional.empty();
      }
      job.journal.checkLimits();
      tableau.columns().single(entering, job.column);
      tableau.columns().run(Purpose.COLUMN);
      if (!chooseLeaving(phaseOne)) {
        tableau.parkColumns(false);
        continue;
      } else if (ratioTest.leaving == PrimalRatioTest.UNBOUNDED) {
        return Optional.of(new Ray(entering, direction, job.column));
      } else if (ratioTest.leaving == PrimalRatioTest.BOUND_FLIP) {
        flip();
      } else if (!pivot(ratioTest.leaving)) {
        continue;
      }
      if (pilot.decide(stall.callsForPerturbation())) {
        perturbBounds();
      }
      if (phaseOne) {
        updateArtificialObjective();
      }
    }
  }

  private boolean chooseEntering() {
    job.computer.begin(Purpose.PIVOT);
    check.reset();
    int own = mostAttractive();
    if (own < 0 && check.insist()) {
      own = mostAttractive();
    }
    if (own >= 0 && Referee.hasChoice(job)) {
      own = Referee.primalEntering(job);
      check.insist();
    }
    entering = pilot.choose(own);
    if (entering >= 0) {
      direction = pilot.choose(point.reducedCost[entering] < 0 ? 1 : -1);
    }
    return entering >= 0;
  }

  private int mostAttractive() {
    double tolerance = job.tolerances.dual;
    boolean bland = stall.callsForBland();
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int v = 0; v < point.stand.length; v++) {
      double gain = point.gain(v);
      if (gain > tolerance && !check.isWaiting(v)) {
        double score = bland ? -v : weights.score(v, gain);
        if (score > bestScore) {
          best = v;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** Returns false if the column shows that the candidate only seemed attractive. */
  private boolean chooseLeaving(boolean phaseOne) {
    job.computer.begin(Purpose.PIVOT);
    if (!job.strategy.textbook()) {
      point.reducedCost[entering] = point.reducedCostFrom(job.column, entering);
    }
    boolean attractive = -direction * point.reducedCost[entering] > job.tolerances.dual;
    if (attractive || pilot.follows()) {
      ratioTest.choose(job.column, entering, direction, phaseOne, stall.callsForBland());
    }
    // A sum of infeasibilities cannot fall for ever, so such a slope is rounding error.
    if (!pilot.follows()
        && (!attractive || (phaseOne && ratioTest.leaving == PrimalRatioTest.UNBOUNDED))) {
      point.reducedCost[entering] = 0;
      pilot.undo();
      return false;
    }
    if (Referee.hasChoice(job)) {
      Referee.primalLeaving(job, ratioTest, entering, direction);
    }
    ratioTest.leaving = pilot.choose(ratioTest.leaving);
    ratioTest.leavesAtUpper = pilot.decide(ratioTest.leavesAtUpper);
    return true;
  }

  private void flip() {
    tableau.parkColumns(false);
    job.computer.begin(Purpose.PIVOT);
    stall.note(ratioTest.move(job.column, entering, direction) > job.tolerances.primal);
    job.journal.boundFlip(entering, job.column);
  }

  /** Returns false if the pivot proved unsound. */
  private boolean pivot(int leaving) {
    int p = basis.position(leaving);
    int q = basis.position(entering);
    if (!check.isLargeEnough(job.column.values[p], entering)) {
      tableau.parkColumns(false);
      return false;
    }
    tableau.appendColumn(job.column, p);
    tableau.parkColumns(true);
    job.computer.begin(Purpose.PIVOT);
    tableau.rows().single(leaving, job.row);
    weights.measure(job.column);
    tableau.rows().run(Purpose.ROW);
    job.row.count();
    if (!check.agrees(job.column.values[p], job.row.values[q], entering)) {
      return false;
    }
    tableau.appendRow(job.row, q);
    tableau.parkRows();

    job.computer.begin(Purpose.PIVOT);
    weights.update(entering, leaving, job.row);
    point.pivotReducedCosts(job.row, entering, leaving);
    stall.note(ratioTest.move(job.column, entering, direction) > job.tolerances.primal);
    job.exchange(entering, leaving, job.column, job.row);
    return true;
  }

  /**
   * Section 4(2). A variable that has left the basis sheds its artificial cost for nothing. One
   * that became feasible and stayed basic takes its whole row out of the objective, and finding
   * that row is an extra transformation.
   */
  private void updateArtificialObjective() {
    boolean asked = false;
    for (int v = 0; v < point.cost.length; v++) {
      boolean basic = point.stand[v] == Point.BASIC;
      double change = (basic ? artificialCost(v) : 0) - point.cost[v];
      if (change == 0) {
        continue;
      }
      point.cost[v] += change;
      if (!basic) {
        point.reducedCost[v] = processor.add(point.reducedCost[v], change);
        continue;
      }
      if (!asked) {
        tableau.rows().combination(job.row);
        asked = true;
      }
      tableau.rows().add(v, change);
    }
    if (asked) {
      extraTransformations++;
      tableau.rows().run(Purpose.PRICE);
      tableau.parkRows();
      point.subtractFromReducedCosts(job.row, 1);
    }
  }
}
