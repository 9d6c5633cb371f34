package org.etatape.simplex.control;

import org.etatape.simplex.state.Breakdown;

/** One go at a verdict: how it was made, and what came of it. */
sealed interface Attempt {
  enum Way {
    /** The method's own algorithm. */
    ORDINARY,
    /** Careful iterations. */
    CAREFUL
  }

  Way way();

  /** It reached an ending, which is still to be examined. */
  record Answered(Way way, Witness witness) implements Attempt {}

  record BrokeDown(Way way, Breakdown cause) implements Attempt {}
}
