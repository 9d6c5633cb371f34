package org.etatape.simplex;

import org.etatape.inverse.WorkVector;

/** Where the algorithm has stopped. The evidence is still in core, and has not been audited. */
public sealed interface Ending {
  /** No variable can improve the objective. */
  record Optimum() implements Ending {}

  /**
   * A nonbasic variable can improve the objective for ever.
   *
   * @param direction +1 if it rises, −1 if it falls
   */
  record Ray(int variable, int direction, WorkVector column) implements Ending {}

  /**
   * No nonbasic variable can bring this basic one within its bounds, as its row proves.
   *
   * @param direction +1 if it needs to rise, −1 if it needs to fall
   * @param shortfall by how much it would still miss, in scaled units
   */
  record Impasse(int variable, int direction, double shortfall, WorkVector row) implements Ending {}

  /** The artificial objective cannot reach zero, as the logicals' reduced costs prove. */
  record StillInfeasible() implements Ending {}

  /** Some lower limit is above its upper limit. */
  record CrossedLimits() implements Ending {}
}
