package org.etatape.stage;

import java.util.List;

/**
 * Decides which motions of a run a page keeps. A short run is kept whole. Of a long one it keeps
 * the end, a stretch at each multiple of a period of iterations, and single steps between them. The
 * period is a power of two, so that the stretches of two machines begin at the same pivots.
 */
final class Sampling {
  private static final int MOST_STRETCHES = 8;

  /** One part in so many of the budget goes to the single steps. */
  private static final int SINGLES_SHARE = 8;

  private final long steps;
  private final long period;
  private final long stretch;
  private final long stride;
  private long seen;
  private long nextStretch;
  private long left;

  /** For a run of so many steps and iterations, of which at most {@code budget} steps may stay. */
  Sampling(long steps, long iterations, int budget) {
    this.steps = steps;
    int singles = Math.max(1, budget / SINGLES_SHARE);
    period = 2 * Long.highestOneBit(Math.max(1, iterations / MOST_STRETCHES));
    stretch = steps <= budget ? steps : (budget - singles) / (iterations / period + 2);
    stride = steps / singles + 1;
  }

  /** The most steps that any of these runs may keep. What a short run leaves goes to the others. */
  static int share(List<Long> steps, int budget) {
    long left = budget;
    int runs = steps.size();
    for (long wanted : steps.stream().sorted().toList()) {
      if (runs == 1 || wanted > left / runs) {
        break;
      }
      left -= wanted;
      runs--;
    }
    return (int) (left / runs);
  }

  /** Whether the next step, which follows so many iterations, is kept. */
  boolean keeps(long done) {
    if (done >= nextStretch) {
      nextStretch = (done / period + 1) * period;
      left = stretch;
    }
    seen++;
    return left-- > 0 || seen > steps - stretch || seen % stride == 0;
  }
}
