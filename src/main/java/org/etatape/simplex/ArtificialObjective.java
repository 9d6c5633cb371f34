package org.etatape.simplex;

import java.util.stream.IntStream;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;
import org.etatape.simplex.state.Point;
import org.etatape.simplex.state.Recomputation;
import org.etatape.simplex.state.Tolerances;

/**
 * Section 4(2): keeps the artificial objective's reduced costs up to date. A variable that has left
 * the basis sheds its artificial cost for nothing. One that became feasible and stayed basic takes
 * its whole row out of the objective, and finding that row is an extra transformation.
 */
public final class ArtificialObjective {
  private final Processor processor;
  private final Point point;
  private final Recomputation recomputation;
  private final Tolerances tolerances;
  private long extraTransformations;

  public ArtificialObjective(
      Processor processor, Point point, Recomputation recomputation, Tolerances tolerances) {
    this.processor = processor;
    this.point = point;
    this.recomputation = recomputation;
    this.tolerances = tolerances;
  }

  public long extraTransformations() {
    return extraTransformations;
  }

  /** Whether every basic variable still has the cost that it should. */
  boolean holds() {
    return IntStream.range(0, point.basis().rows())
        .map(point.basis()::basicAt)
        .allMatch(v -> point.cost(v) == point.artificialCost(v, tolerances.primal()));
  }

  void update() {
    for (int q = 0; q < point.basis().columns(); q++) {
      int v = point.basis().nonbasicAt(q);
      if (point.cost(v) != 0) {
        point.setReducedCost(v, processor.subtract(point.reducedCostAt(q), point.cost(v)));
        point.setCost(v, 0);
      }
    }
    if (recomputation.subtractRows(this::changeCost, Purpose.PRICE)) {
      extraTransformations++;
    }
  }

  /** Gives a basic variable its right cost, and returns the change. The costs are −1, 0 and 1. */
  private double changeCost(int v) {
    int old = (int) point.cost(v);
    point.setCost(v, point.artificialCost(v, tolerances.primal()));
    return (int) point.cost(v) - old;
  }
}
