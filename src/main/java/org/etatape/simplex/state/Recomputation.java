package org.etatape.simplex.state;

import java.util.function.IntToDoubleFunction;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.Transformation;
import org.etatape.inverse.WorkArea;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;

/** Finds the values and the reduced costs afresh from the tapes. Each clears the work vectors. */
public final class Recomputation {
  private final Processor processor;
  private final Tableau tableau;
  private final Point point;
  private final Basis basis;
  private final WorkArea workArea;

  public Recomputation(Processor processor, Tableau tableau, Point point) {
    this.processor = processor;
    this.tableau = tableau;
    this.point = point;
    basis = tableau.basis();
    workArea = tableau.workArea();
  }

  /** The basic variables' values: b − N·x_nonbasic goes through η. */
  public void values(Purpose purpose) {
    workArea.clear();
    WorkVector column = workArea.take(Side.COLUMNS);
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
    for (int q = 0; q < basis.columns(); q++) {
      point.setReducedCost(basis.nonbasicAt(q), point.cost(basis.nonbasicAt(q)));
    }
    subtractRows(point::cost, purpose);
  }

  /**
   * Takes each basic variable's row, times a weight, from the reduced costs. Says whether any
   * weight was not zero, so that a transformation was made.
   */
  public boolean subtractRows(IntToDoubleFunction weightOfVariable, Purpose purpose) {
    workArea.clear();
    Transformation rows = tableau.transformation(Side.ROWS);
    WorkVector row = null;
    for (int p = 0; p < basis.rows(); p++) {
      double weight = weightOfVariable.applyAsDouble(basis.basicAt(p));
      if (weight != 0) {
        if (row == null) {
          row = workArea.take(Side.ROWS);
          rows.combination(row);
        }
        rows.add(basis.basicAt(p), weight);
      }
    }
    if (row == null) {
      return false;
    }
    rows.run(purpose);
    tableau.park(Side.ROWS, Side.ROWS);
    for (int k = 0, count = row.count(); k < count; k++) {
      int q = row.nonzero(k);
      point.setReducedCost(
          basis.nonbasicAt(q), processor.subtract(point.reducedCostAt(q), row.values[q]));
    }
    return true;
  }
}
