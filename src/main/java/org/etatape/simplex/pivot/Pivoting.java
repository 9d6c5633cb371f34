package org.etatape.simplex.pivot;

import org.etatape.inverse.Batch;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.machine.Purpose;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;
import org.etatape.simplex.state.Recomputation;

/**
 * The one place that makes a pivot, for steps 6, 7 and 8: find the candidate's own vector, do the
 * ratio test, append one factor, find the cross vector, check the pivot against its twin, append
 * the other factor, update, and exchange.
 */
public final class Pivoting {
  private final Computer computer;
  private final Tableau tableau;
  private final Point point;
  private final Recomputation vectors;
  private final Selection selection;
  private final PivotCheck check;
  private final Reinversions reinversions;
  private final Journal journal;

  public Pivoting(
      Computer computer,
      Tableau tableau,
      Point point,
      Recomputation vectors,
      Selection selection,
      PivotCheck check,
      Reinversions reinversions,
      Journal journal) {
    this.computer = computer;
    this.tableau = tableau;
    this.point = point;
    this.vectors = vectors;
    this.selection = selection;
    this.check = check;
    this.reinversions = reinversions;
    this.journal = journal;
  }

  /** Finds the reduced costs of a new objective, and makes ready to pivot from columns. */
  public void priceAfresh() {
    if (!reinversions.attend(Side.COLUMNS)) {
      vectors.reducedCosts(Purpose.PRICE);
    }
    tableau.park(Side.COLUMNS, Side.COLUMNS);
  }

  /** Makes or tries one iteration. Returns false when the phase is over. */
  public boolean iterate(PivotRule rule) {
    Side side = rule.side();
    if (reinversions.attend(side)) {
      rule.recomputed();
    }
    computer.begin(Purpose.PIVOT);
    int candidate = selection.candidate(rule);
    if (candidate < 0) {
      return false;
    }
    journal.checkLimits();
    Batch batch = new Batch(computer, tableau, side);
    WorkVector own = vectors.vector(side);
    batch.findOwn(candidate, own);
    computer.begin(Purpose.PIVOT);
    Pivot pivot = selection.pivot(rule, candidate, own);
    if (pivot != null && pivot.partner() < 0) {
      return rule.withoutPartner(pivot, own, batch::skip);
    } else if (pivot == null
        || !check.isLargeEnough(own.values[position(pivot.partner())], candidate)) {
      batch.skip();
    } else {
      batch.add(candidate, pivot.partner(), own);
      complete(batch, rule, pivot);
    }
    return true;
  }

  private void complete(Batch batch, PivotRule rule, Pivot pivot) {
    boolean primal = rule.side() == Side.COLUMNS;
    WorkVector column = vectors.vector(Side.COLUMNS);
    WorkVector row = vectors.vector(Side.ROWS);
    int entering = primal ? pivot.candidate() : pivot.partner();
    int leaving = primal ? pivot.partner() : pivot.candidate();
    int p = position(leaving);
    int q = position(entering);
    batch.findCross(primal ? row : column, () -> rule.addRiders(pivot, primal ? column : row));
    if (!check.agrees(column.values[p], row.values[q], pivot.candidate())) {
      if (!primal) {
        batch.skip();
      }
      return;
    }
    batch.catchUp(primal ? row : column);
    rule.update(pivot, column, row);
    journal.vectors(column, row);
    point.enter(entering);
    batch.exchange();
    reinversions.pivoted();
    journal.iteration(entering, leaving, p, q, column.values[p], row.values[q]);
    rule.pivoted();
  }

  private int position(int variable) {
    return tableau.basis().position(variable);
  }
}
