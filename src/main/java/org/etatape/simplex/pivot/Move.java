package org.etatape.simplex.pivot;

import org.etatape.inverse.Batch;
import org.etatape.inverse.Side;
import org.etatape.simplex.state.IterationReport;
import org.etatape.simplex.state.Point;
import org.jspecify.annotations.Nullable;

/** A pivot or bound flip that has been made on the own side, and waits for the cross side. */
final class Move {
  final Pivot pivot;
  final IterationReport report;

  /** Null for a bound flip, which has no factors. */
  final Batch.@Nullable Link link;

  /** The pivot as the own vector gave it. */
  double ownPivot;

  /** The own vector's squared length over the weights' reference set. */
  double length;

  private int candidateStand;
  private int partnerStand;

  /** To be made while the two variables still stand as they did before. */
  Move(Pivot pivot, IterationReport report, Batch.@Nullable Link link, Point point) {
    this.pivot = pivot;
    this.report = report;
    this.link = link;
    candidateStand = point.stand(pivot.candidate());
    partnerStand = link == null ? 0 : point.stand(pivot.partner());
  }

  /** Puts its variables back as they stood before it, or else as they stood when that was done. */
  void swapStands(Point point) {
    candidateStand = point.restand(pivot.candidate(), candidateStand);
    if (link != null) {
      partnerStand = point.restand(pivot.partner(), partnerStand);
    }
  }

  /**
   * While it is undone: the pivot, with the bound at which the batch leaves its leaving variable.
   */
  Pivot settled(Side own) {
    boolean atUpper = (own == Side.ROWS ? candidateStand : partnerStand) == Point.AT_UPPER;
    return new Pivot(pivot.candidate(), pivot.direction(), pivot.partner(), atUpper);
  }
}
