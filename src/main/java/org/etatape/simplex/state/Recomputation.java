package org.etatape.simplex.state;

import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.Transformation;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;

/** Finds the values and the reduced costs afresh from the tapes, in the pivot column and row. */
public final class Recomputation {
  private final Processor processor;
  private final Tableau tableau;
  private final Basis basis;
  private final Point point;
  private final WorkVector column;
  private final WorkVector row;

  public Recomputation(Processor processor, Tableau tableau, Point point) {
    this.processor = processor;
    this.tableau = tableau;
    this.point = point;
    basis = tableau.basis();
    column = tableau.newVector(Side.COLUMNS, "pivot column");
    row = tableau.newVector(Side.ROWS, "pivot row");
  }

  /** The pivot column, or the pivot row. */
  public WorkVector vector(Side side) {
    return side == Side.COLUMNS ? column : row;
  }

  /** The basic variables' values: b − N·x_nonbasic goes through η. */
  public void values(Purpose purpose) {
    Transformation columns = tableau.transformation(Side.COLUMNS);
    columns.combination(column);
    for (int i = 0; i < basis.rows(); i++) {
      columns.add(basis.columns() + i, point.rightHandSide(i));
    }
    for (int v = 0; v < point.variables(); v++) {
      if (point.stand(v) != Point.BASIC && point.value(v) != 0) {
        columns.add(v, -point.value(v));
      }
    }
    columns.run(purpose);
    point.setValues(column);
    tableau.park(Side.COLUMNS, Side.ROWS);
  }

  /** Returns to the true bounds, and finds the values again if that has moved a variable. */
  public void restoreBounds() {
    if (point.restoreBounds()) {
      values(Purpose.COLUMN);
    }
  }

  /** The reduced costs. The objective is one more combination of rows (section 4). */
  public void reducedCosts(Purpose purpose) {
    boolean costly = askForObjectiveRow();
    if (costly) {
      tableau.transformation(Side.ROWS).run(purpose);
      tableau.park(Side.ROWS, Side.ROWS);
      row.count();
    }
    for (int v = 0; v < point.variables(); v++) {
      boolean basic = point.stand(v) == Point.BASIC;
      double term = basic || !costly ? 0 : row.values[basis.position(v)];
      point.setReducedCost(
          v, basic ? 0 : term == 0 ? point.cost(v) : processor.add(point.cost(v), -term));
    }
  }

  /** Asks for the basic variables' rows, weighted by their costs, unless all of those are 0. */
  public boolean askForObjectiveRow() {
    Transformation rows = tableau.transformation(Side.ROWS);
    boolean asked = false;
    for (int p = 0; p < basis.rows(); p++) {
      int v = basis.basicAt(p);
      if (point.cost(v) != 0) {
        if (!asked) {
          rows.combination(row);
          asked = true;
        }
        rows.add(v, point.cost(v));
      }
    }
    return asked;
  }
}
