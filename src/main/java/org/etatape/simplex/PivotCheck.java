package org.etatape.simplex;

import org.etatape.lp.Status;
import org.etatape.machine.Processor;
import org.etatape.simplex.event.ReinversionReason;

/**
 * Keeps bad pivots out. The pivot arrives twice, from its column and from its row, and their
 * disagreement measures the error in the files. A doubtful pivot is tried again with fresh files;
 * if it is still doubtful, its candidate waits until others have had a turn.
 */
final class PivotCheck {
  private static final int WAITING_ITERATIONS = 10;

  private final Job job;
  private final long[] waitsUntil;
  private long lastWaitEnds;
  private boolean noOtherChoice;

  PivotCheck(Job job) {
    this.job = job;
    waitsUntil = new long[job.point.x.length];
  }

  boolean isWaiting(int variable) {
    return !noOtherChoice && waitsUntil[variable] > job.journal.iterations();
  }

  /** Lets waiting candidates back in, with any pivot. Says whether that is news. */
  boolean insist() {
    boolean news = !noOtherChoice && lastWaitEnds > job.journal.iterations();
    noOtherChoice = true;
    return news;
  }

  /** To be called before the candidate of each iteration is chosen. */
  void reset() {
    noOtherChoice = false;
  }

  /**
   * Judges a pivot by its size, before its factor is written. If false, the iteration is undone.
   */
  boolean isLargeEnough(double pivot, int candidate) {
    boolean insisting = noOtherChoice || job.pilot.follows();
    if (insisting ? pivot != 0 : Math.abs(pivot) >= job.tolerances.riskyPivot) {
      return true;
    }
    if (insisting) {
      abandon(candidate, true);
    } else {
      job.pilot.undo();
      postpone(candidate);
    }
    return false;
  }

  /** Judges a pivot whose first factor is written. If false, the iteration is undone. */
  boolean agrees(double fromColumn, double fromRow, int candidate) {
    Processor processor = job.processor;
    double difference = Math.abs(processor.subtract(fromColumn, fromRow));
    double error = processor.divide(difference, Math.max(Math.abs(fromColumn), Math.abs(fromRow)));
    boolean fresh = job.tableau.updates() == 0;
    boolean insisting =
        !job.reinversions.allowed() || (fresh && (noOtherChoice || job.pilot.follows()));
    if (error <= job.tolerances.drift) {
      return true;
    } else if (error <= (insisting ? 0.5 : job.tolerances.disagreement)) {
      job.reinversions.request(ReinversionReason.ACCURACY);
      return true;
    }
    boolean noise =
        insisting
            && !job.pilot.follows()
            && job.tolerances.dismissPivot(Math.max(Math.abs(fromColumn), Math.abs(fromRow)));
    abandon(candidate, insisting && !noise);
    return false;
  }

  private void abandon(int candidate, boolean insisting) {
    boolean fresh = job.tableau.updates() == 0;
    if (!job.reinversions.allowed() || (fresh && insisting)) {
      throw new NoVerdict(
          Status.LOST_ACCURACY,
          "the row and the column disagree on the pivot of iteration "
              + (job.journal.iterations() + 1));
    }
    job.pilot.undo();
    job.reinversions.request(ReinversionReason.ACCURACY);
    if (fresh) {
      postpone(candidate);
    }
  }

  void postpone(int candidate) {
    lastWaitEnds = job.journal.iterations() + WAITING_ITERATIONS;
    waitsUntil[candidate] = lastWaitEnds;
  }
}
