package org.etatape.simplex.pivot;

import java.util.List;
import org.etatape.inverse.Forecast;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Processor;
import org.etatape.simplex.state.Point;

/** Prices each column as it will stand after a primal pivot, as soon as its row entry is known. */
public final class NextEntering implements Forecast {
  private final Processor processor;
  private final Point point;
  private final EdgeWeights weights;
  private final Move move;

  /** The entering reduced cost over the pivot. It is found only if a forecast is asked for. */
  private double multiple = Double.NaN;

  public NextEntering(Processor processor, Point point, EdgeWeights weights, Move move) {
    this.processor = processor;
    this.point = point;
    this.weights = weights;
    this.move = move;
  }

  @Override
  public double likelihood(int variable, List<WorkVector> rows) {
    if (Double.isNaN(multiple)) {
      multiple = processor.divide(point.reducedCost(move.candidate()), move.ownPivot());
    }
    double entry = move.link().cross().values[point.basis().position(variable)];
    double rate = point.reducedCost(variable);
    double gain =
        point.gain(variable, entry == 0 ? rate : processor.addProduct(rate, -multiple, entry));
    return gain > 0 ? weights.score(variable, gain) : 0;
  }
}
