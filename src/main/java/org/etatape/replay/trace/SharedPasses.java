package org.etatape.replay.trace;

import org.etatape.replay.Positions;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;

/**
 * The iterations, from the first to the last, that one set of passes serves: a batch, the minor
 * iterations of the classic method, or else a single one.
 */
public record SharedPasses(int first, int last) {
  /** Those that include an iteration, counted from 1. */
  public static SharedPasses of(Timeline timeline, int iteration) {
    Positions iterations = timeline.stops(Unit.ITERATION);
    int start = start(timeline, iteration);
    int last = iteration;
    while (last + 1 < iterations.size() && start(timeline, last + 1) == start) {
      last++;
    }
    return new SharedPasses(Math.max(1, iterations.reached(start)), last);
  }

  public boolean isSingle() {
    return first == last;
  }

  boolean includes(int iteration) {
    return first <= iteration && iteration <= last;
  }

  private static int start(Timeline timeline, int iteration) {
    return new RecordedPasses(timeline, timeline.stops(Unit.ITERATION).get(iteration)).start();
  }
}
