package org.etatape.simplex.control;

import java.util.Optional;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;

/**
 * An audited solution, and what force made of the problem if it is infeasible and that was asked.
 */
public record Verdict(Solution solution, Optional<Relaxation> relaxation) {}
