package org.etatape.simplex.pivot;

/**
 * A candidate and its partner are to change places in the basis.
 *
 * @param partner the variable that the ratio test chose: leaving in the primal, entering in the
 *     dual
 * @param leavesAtUpper the bound at which the leaving variable stops
 * @param flips the variables that a long dual step sends to their other bounds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the flips are never written to.
public record Pivot(int candidate, int direction, int partner, boolean leavesAtUpper, int[] flips)
    implements RatioResult.Iteration {
  static final int[] NO_FLIPS = {};

  public Pivot(int candidate, int direction, int partner, boolean leavesAtUpper) {
    this(candidate, direction, partner, leavesAtUpper, NO_FLIPS);
  }
}
