package org.etatape.lp.proof;

import java.util.List;
import org.etatape.lp.Status;

/**
 * A verdict as a basis, with no computed number in it. The variables are the columns, and after
 * them the rows' activities.
 *
 * @param places where each variable stands
 * @param witnesses if infeasible, basic variables and the ways that they would have to move to
 *     reach their limits; if unbounded, the nonbasic variable that can move for ever, and which way
 */
public record FinalBasis(Status status, List<Place> places, List<Move> witnesses) {
  public enum Place {
    BASIC,
    LOWER,
    UPPER,
    /** Nonbasic at 0, between its limits. */
    ZERO
  }

  /** A variable, with a weight that is positive for up and negative for down. */
  public record Move(int variable, double weight) {
    public int direction() {
      return weight > 0 ? 1 : -1;
    }
  }
}
