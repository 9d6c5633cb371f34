package org.etatape.simplex.ranging;

import org.etatape.machine.Processor;

/** A ratio test in both directions: the changes δ that every condition so far allows. */
final class Leeway {
  private final Processor processor;
  private double down = Double.NEGATIVE_INFINITY;
  private double up = Double.POSITIVE_INFINITY;

  Leeway(Processor processor) {
    this.processor = processor;
  }

  /** Adds the condition δ·rate ≤ room, where room is not negative and rate is not zero. */
  void require(double rate, double room) {
    double reach = room == 0 ? 0 : processor.divide(room, rate);
    if (rate > 0) {
      up = Math.min(up, reach);
    } else {
      down = Math.max(down, reach);
    }
  }

  /** Zero or less. */
  double down() {
    return down;
  }

  double up() {
    return up;
  }
}
