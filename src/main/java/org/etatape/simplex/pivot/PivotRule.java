package org.etatape.simplex.pivot;

import org.etatape.inverse.Side;
import org.etatape.inverse.WorkVector;

/**
 * What a phase adds to {@link Pivoting}: how it chooses pivots, and what they do to the values and
 * the reduced costs. One of those two is updated from the own vector as each pivot is chosen, and
 * the other catches up from the cross vector.
 */
public interface PivotRule {
  /** The candidates' own vectors: columns in the primal, rows in the dual. */
  Side side();

  /** Whether its pivots keep the edge weights up to date. */
  default boolean usesWeights() {
    return true;
  }

  /** The values and reduced costs have been found afresh. */
  void recomputed();

  /** Offers the variables that are worth pivoting on. */
  void nominate(Shortlist shortlist);

  /** Gives a candidate its direction and figure, now that its own vector is in core. */
  void examine(Candidate candidate);

  /** How much a pivot on the candidate now promises, or 0 if it promises nothing. */
  double rate(Candidate candidate);

  /** Finds the candidate's partner, with a vector of the same length to keep the ratios in. */
  Pivot ratioTest(Candidate candidate, WorkVector ratios);

  /**
   * Deals with a candidate that nothing stops. Says whether the phase goes on.
   *
   * @param first whether no pivot of the batch has come before it, so that its vector can be proof
   */
  boolean withoutPartner(Candidate candidate, boolean first);

  /** Updates what the own vector gives, and the other candidates, before the exchange. */
  void updateOwn(Pivot pivot, Candidate candidate, Candidates others);

  /** The exchange has been made in core. Says whether the batch may go on. */
  default boolean exchanged(Pivot pivot, Candidate candidate) {
    return true;
  }

  /** Back at the first basis: asks for anything else that is to share the cross vectors' pass. */
  default void beforeCrossPass() {}

  /** Updates what the cross vector gives, before the exchange. */
  void updateCross(Pivot pivot, WorkVector cross);

  /** The batch is over. If it was abandoned, a reinversion follows. */
  default void finished(boolean abandoned) {}
}
