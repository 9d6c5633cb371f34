package org.etatape.simplex.recovery;

import org.etatape.machine.Processor;
import org.etatape.simplex.state.Point;

/** A ratio test with no tolerance, for the primal and the dual alike. */
final class ShortestStep {
  private final Processor processor;
  private final Point point;
  private final boolean bland;
  private final int salt;
  private int variable = -1;
  private double length = Double.POSITIVE_INFINITY;
  private double merit;

  /**
   * A tie goes to a large pivot or, under Bland's rule, to the lowest number.
   *
   * @param salt varies the winner of a tie, which the arithmetic may have misjudged last time
   */
  ShortestStep(Processor processor, Point point, boolean bland, int salt) {
    this.point = point;
    this.processor = processor;
    this.bland = bland;
    this.salt = salt;
  }

  /** Considers a variable that has so much room, and uses it up at this positive rate. */
  void offer(int v, double room, double rate) {
    double step = room > 0 ? processor.divide(room, rate) : 0;
    double rounding = processor.multiply(4 * processor.format().unitRoundoff(), step);
    boolean tie = variable >= 0 && Math.abs(processor.subtract(step, length)) <= rounding;
    double own = bland ? -v : processor.multiply(rate, point.jitter(v + salt, 0));
    if (tie ? own > merit : step < length) {
      variable = v;
      length = step;
      merit = own;
    }
  }

  /** The winner, or −1. */
  int variable() {
    return variable;
  }

  double length() {
    return length;
  }
}
