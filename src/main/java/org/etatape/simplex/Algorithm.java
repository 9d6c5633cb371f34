package org.etatape.simplex;

/** A way from the deck to an ending. */
public interface Algorithm {
  Ending solve();

  /** Goes on from the present basis, which may be infeasible, optimal, both or neither. */
  Ending resume();
}
