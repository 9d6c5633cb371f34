package org.etatape.run;

import java.util.Optional;
import org.etatape.lp.Ranges;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;

/**
 * What a solve came to, apart from its counters.
 *
 * @param message why there is no verdict, in one or more lines; empty if there is one
 * @param extraTransformations those that an artificial objective needed (section 4(2))
 * @param buffers how many there were at the end
 */
public record Outcome(
    Status status,
    String message,
    Optional<Solution> solution,
    Optional<Relaxation> relaxation,
    Optional<Ranges> ranges,
    long iterations,
    int reinversions,
    long extraTransformations,
    int buffers) {}
