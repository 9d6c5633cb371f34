package org.etatape.simplex.control;

import java.util.Optional;
import org.etatape.lp.Ranges;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;

/**
 * An audited solution, with what force made of an infeasible problem and the ranges of an optimum,
 * if they were asked for.
 */
public record Verdict(
    Solution solution, Optional<Relaxation> relaxation, Optional<Ranges> ranges) {}
