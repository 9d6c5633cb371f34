package org.etatape.simplex.control;

import java.util.function.Supplier;
import org.etatape.lp.Solution;

/**
 * The checks of a verdict that a run adds to the audit. Neither is part of the simulation.
 *
 * @param reference an audited answer in ieee64, which a short format's answer must match if it has
 *     no exact proof
 */
public record Scrutiny(Exactness exactness, Supplier<Solution> reference) {
  /** When the exact check is made. */
  public enum Exactness {
    /** For a small problem, or an answer that is in doubt. */
    IF_CHEAP_OR_NEEDED,
    /** At any size, but given up after a fixed amount of work. */
    WITHIN_BUDGET,
    ALWAYS
  }
}
