package org.etatape.simplex.pivot;

import java.util.function.IntPredicate;
import org.etatape.inverse.Side;
import org.etatape.inverse.WorkVector;
import org.jspecify.annotations.Nullable;

/**
 * What a phase adds to {@link Pivoting}: how it chooses a pivot, and what a pivot does to its
 * vectors.
 */
public interface PivotRule {
  /** The candidates' own vectors: columns in the primal, rows in the dual. */
  Side side();

  /** The values and reduced costs have been found afresh. */
  void recomputed();

  /** The best variable to pivot on among those not set aside, or −1. */
  int chooseCandidate(IntPredicate setAside);

  /** +1 if the candidate is to rise, −1 if it is to fall. */
  int direction(int candidate);

  /**
   * Returns null if the candidate's own vector shows that it only seemed attractive.
   *
   * @param settled whether the candidate must be taken all the same
   */
  @Nullable Pivot ratioTest(int candidate, int direction, WorkVector own, boolean settled);

  /** Deals with a choice that exchanges nothing. Says whether the phase goes on. */
  boolean withoutPartner(Pivot pivot, WorkVector own, Runnable park);

  /** Asks for any other vectors that are to share the cross vector's pass. */
  void addRiders(Pivot pivot, WorkVector own);

  /** Updates the values, reduced costs and weights, before the exchange. */
  void update(Pivot pivot, WorkVector column, WorkVector row);

  /** The exchange has been made. */
  void pivoted();
}
