package org.etatape.simplex.pivot;

/**
 * What pricing and a ratio test have chosen.
 *
 * @param candidate the variable that pricing chose: entering in the primal, leaving in the dual
 * @param direction +1 if the candidate is to rise, −1 if it is to fall
 * @param partner the variable that the ratio test chose, {@link #BOUND_FLIP} or {@link #NO_PARTNER}
 * @param leavesAtUpper the bound at which the leaving variable stops
 * @param flips the variables that a long dual step sends to their other bounds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the flips are never written to.
public record Pivot(int candidate, int direction, int partner, boolean leavesAtUpper, int[] flips) {
  /** The entering variable reaches its own other bound first. */
  public static final int BOUND_FLIP = -1;

  /** Nothing stops the step: a ray in the primal, and a row that cannot be met in the dual. */
  public static final int NO_PARTNER = -2;

  /** The candidate is given up, for a pivot that is too small or a rate that is rounding error. */
  static final int DROPPED = -3;

  static final int[] NO_FLIPS = {};

  public Pivot(int candidate, int direction, int partner, boolean leavesAtUpper) {
    this(candidate, direction, partner, leavesAtUpper, NO_FLIPS);
  }

  public static Pivot dropping(Candidate candidate) {
    return new Pivot(candidate.variable(), candidate.direction(), DROPPED, false);
  }
}
