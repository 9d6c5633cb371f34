package org.etatape.replay.trace;

import java.util.List;

/**
 * The factors of η or η′ between two reinversions, oldest first.
 *
 * @param variables the variable at each position, as the reinversion left them
 * @param fresh how many of the factors the reinversion wrote; each of the rest is a pivot's
 */
record FactorList(List<Integer> variables, int fresh, List<Factor> factors) {
  /** The file as it was after so many pivots. */
  List<Factor> after(int pivots) {
    return factors.subList(0, fresh + pivots);
  }
}
