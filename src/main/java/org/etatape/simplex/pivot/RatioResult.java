package org.etatape.simplex.pivot;

/** What a ratio test has found for a candidate. */
public sealed interface RatioResult
    permits RatioResult.Iteration, RatioResult.NoPartner, RatioResult.Dropped {
  RatioResult NO_PARTNER = new NoPartner();
  RatioResult DROPPED = new Dropped();

  /** The candidate moves: a {@link Pivot} or a {@link BoundFlip}. */
  sealed interface Iteration extends RatioResult permits Pivot, BoundFlip {
    /** The variable that pricing chose: entering in the primal, leaving in the dual. */
    int candidate();

    /** +1 if the candidate is to rise, −1 if it is to fall. */
    int direction();
  }

  /** The entering variable reaches its own other bound first, and the basis stays as it is. */
  record BoundFlip(int candidate, int direction) implements Iteration {}

  /** Nothing stops the step: a ray in the primal, and a row that cannot be met in the dual. */
  record NoPartner() implements RatioResult {}

  /** The candidate is given up, for a pivot that is too small or a rate that is rounding error. */
  record Dropped() implements RatioResult {}
}
