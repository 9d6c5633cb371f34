package org.etatape.simplex.control;

import java.util.Optional;
import java.util.function.Function;
import org.etatape.lp.Solution;

/**
 * The checks of a verdict that a run adds to the audit. Neither is part of the simulation.
 *
 * @param exactAtAnySize whether the exact check is made however long it takes
 * @param secondOpinion says what is wrong with an audited verdict that has no exact proof
 */
public record Scrutiny(
    boolean exactAtAnySize, Function<Solution, Optional<String>> secondOpinion) {}
