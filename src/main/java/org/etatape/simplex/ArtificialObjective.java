package org.etatape.simplex;

import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.Transformation;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;
import org.etatape.simplex.state.Point;
import org.etatape.simplex.state.Tolerances;

/**
 * Section 4(2): keeps the artificial objective's reduced costs up to date. A variable that has left
 * the basis sheds its artificial cost for nothing. One that became feasible and stayed basic takes
 * its whole row out of the objective, and finding that row is an extra transformation.
 */
public final class ArtificialObjective {
  private final Processor processor;
  private final Tableau tableau;
  private final Point point;
  private final Tolerances tolerances;
  private final WorkVector row;
  private long extraTransformations;

  public ArtificialObjective(
      Processor processor, Tableau tableau, Point point, Tolerances tolerances, WorkVector row) {
    this.processor = processor;
    this.tableau = tableau;
    this.point = point;
    this.tolerances = tolerances;
    this.row = row;
  }

  public long extraTransformations() {
    return extraTransformations;
  }

  void update() {
    Transformation rows = tableau.transformation(Side.ROWS);
    boolean asked = false;
    for (int v = 0; v < point.variables(); v++) {
      double wanted = point.artificialCost(v, tolerances.primal());
      double change = wanted - point.cost(v);
      if (change == 0) {
        continue;
      }
      point.setCost(v, wanted);
      if (point.stand(v) != Point.BASIC) {
        point.setReducedCost(v, processor.add(point.reducedCost(v), change));
        continue;
      }
      if (!asked) {
        rows.combination(row);
        asked = true;
      }
      rows.add(v, change);
    }
    if (asked) {
      extraTransformations++;
      rows.run(Purpose.PRICE);
      tableau.park(Side.ROWS, Side.COLUMNS);
      point.subtractFromReducedCosts(row, 1);
    }
  }
}
