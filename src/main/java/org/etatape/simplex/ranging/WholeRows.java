package org.etatape.simplex.ranging;

import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.Transformation;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Purpose;
import org.etatape.simplex.state.Point;

/** Finds rows just as a pivot does. The reduced costs are in core already. */
final class WholeRows implements RowScan {
  private final Tableau tableau;
  private final Point point;
  private final Basis basis;

  WholeRows(Tableau tableau, Point point) {
    this.tableau = tableau;
    this.point = point;
    basis = tableau.basis();
  }

  @Override
  public long numbers(int vectors) {
    return vectors * Math.max(tableau.numbersToFind(Side.ROWS), basis.rows());
  }

  @Override
  public void price(Price price) {
    for (int v = 0; v < point.variables(); v++) {
      if (!basis.isBasic(v) && !point.isFixed(v)) {
        price.accept(v, point.reducedCost(v));
      }
    }
  }

  @Override
  public void scan(int[] basics, Entry entry) {
    if (basics.length == 0) {
      return;
    }
    Transformation transformation = tableau.transformation(Side.ROWS);
    WorkVector[] rows = new WorkVector[basics.length];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = tableau.workArea().take(Side.ROWS);
      transformation.single(basics[k], rows[k]);
    }
    transformation.run(Purpose.RANGE);
    tableau.park(Side.ROWS, Side.COLUMNS);
    for (int k = 0; k < rows.length; k++) {
      for (int e = 0, count = rows[k].count(); e < count; e++) {
        int q = rows[k].nonzero(e);
        if (!point.isFixed(basis.nonbasicAt(q))) {
          entry.accept(k, basis.nonbasicAt(q), rows[k].values[q], point.reducedCostAt(q));
        }
      }
      tableau.workArea().giveBack(rows[k]);
    }
  }
}
