package org.etatape.study.tuning;

import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.machine.Event;
import org.etatape.machine.Motion;
import org.etatape.run.Result;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.simplex.event.Detail;

/**
 * One solve of a search.
 *
 * @param seconds its simulated time, which is infinite unless it reached a checked verdict
 */
record Trial(Settings settings, boolean fits, double seconds) {
  /** Ends a solve that can no longer be the best. */
  private static final class TooSlow extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooSlow() {
      super(null, null, false, false);
    }
  }

  /** Solves, but gives up as soon as the simulated clock passes {@code mostSeconds}. */
  static Trial run(Problem problem, Settings settings, double mostSeconds) {
    Run run = new Run(problem, settings).listen(Detail.COUNTS, event -> check(event, mostSeconds));
    try {
      Result result = run.executeWithoutAdvice();
      return new Trial(
          settings,
          result.status() != Status.CORE_TOO_SMALL,
          result.status().isVerdict() ? result.cost().elapsedSeconds() : Double.POSITIVE_INFINITY);
    } catch (TooSlow e) {
      return new Trial(settings, true, Double.POSITIVE_INFINITY);
    }
  }

  private static void check(Event event, double mostSeconds) {
    if (event instanceof Motion motion && motion.resumed() / 1e9 > mostSeconds) {
      throw new TooSlow();
    }
  }
}
