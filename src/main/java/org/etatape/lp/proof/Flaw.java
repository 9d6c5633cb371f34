package org.etatape.lp.proof;

/**
 * The worst thing that the exact check found wrong with a claim.
 *
 * @param move the variable at fault, numbered as in {@link FinalBasis}, and the way it should go;
 *     for the last two kinds, variable −1
 * @param fromRounding whether the data's own {@link Rounding} is enough to account for it
 */
public record Flaw(Kind kind, FinalBasis.Move move, boolean fromRounding, String description) {
  public enum Kind {
    /** A basic variable is outside its limits. */
    OUTSIDE,
    /** Moving a nonbasic variable would improve the objective. */
    IMPROVES,
    /** A basic variable reaches a limit along the ray. */
    BLOCKS_RAY,
    /** Moving a nonbasic variable would lessen the contradiction. */
    EASES_CONTRADICTION,
    /** The ray does not improve the objective, or the rows do not contradict one another. */
    UNFOUNDED,
    SINGULAR
  }
}
