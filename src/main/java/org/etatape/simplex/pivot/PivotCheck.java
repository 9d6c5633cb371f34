package org.etatape.simplex.pivot;

import org.etatape.inverse.Tableau;
import org.etatape.lp.Status;
import org.etatape.machine.Processor;
import org.etatape.simplex.event.ReinversionReason;
import org.etatape.simplex.state.Decisions;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.NoVerdict;
import org.etatape.simplex.state.Tolerances;

/**
 * Keeps bad pivots out. The pivot arrives twice, from its column and from its row, and their
 * disagreement measures the error in the files. A doubtful pivot is tried again with fresh files;
 * if it is still doubtful, its candidate waits until others have had a turn.
 */
public final class PivotCheck {
  private static final int WAITING_ITERATIONS = 10;

  private final Processor processor;
  private final Tableau tableau;
  private final Reinversions reinversions;
  private final Tolerances tolerances;
  private final Decisions decisions;
  private final Journal journal;
  private final long[] waitsUntil;
  private long lastWaitEnds;
  private boolean noOtherChoice;

  public PivotCheck(
      Processor processor,
      Tableau tableau,
      Reinversions reinversions,
      Tolerances tolerances,
      Decisions decisions,
      Journal journal) {
    this.processor = processor;
    this.tableau = tableau;
    this.reinversions = reinversions;
    this.tolerances = tolerances;
    this.decisions = decisions;
    this.journal = journal;
    waitsUntil = new long[tableau.basis().rows() + tableau.basis().columns()];
  }

  public boolean isWaiting(int variable) {
    return !noOtherChoice && waitsUntil[variable] > journal.iterations();
  }

  /** Lets waiting candidates back in, with any pivot. Says whether that is news. */
  public boolean insist() {
    boolean news = !noOtherChoice && lastWaitEnds > journal.iterations();
    noOtherChoice = true;
    return news;
  }

  /** To be called before the candidate of each iteration is chosen. */
  public void reset() {
    noOtherChoice = false;
  }

  /**
   * Judges a pivot by its size, before its factor is written. If false, the iteration is undone.
   */
  public boolean isLargeEnough(double pivot, int candidate) {
    boolean insisting = noOtherChoice || decisions.follows();
    if (insisting ? pivot != 0 : Math.abs(pivot) >= tolerances.riskyPivot()) {
      return true;
    }
    if (insisting) {
      abandon(candidate, true);
    } else {
      decisions.undo();
      postpone(candidate);
    }
    return false;
  }

  /** Judges a pivot whose first factor is written. If false, the iteration is undone. */
  boolean agrees(double fromColumn, double fromRow, int candidate) {

    double difference = Math.abs(processor.subtract(fromColumn, fromRow));
    double error = processor.divide(difference, Math.max(Math.abs(fromColumn), Math.abs(fromRow)));
    boolean fresh = tableau.updates() == 0;
    boolean insisting =
        !reinversions.allowed() || (fresh && (noOtherChoice || decisions.follows()));
    if (error <= tolerances.drift()) {
      return true;
    } else if (error <= (insisting ? 0.5 : tolerances.disagreement())) {
      reinversions.request(ReinversionReason.ACCURACY);
      return true;
    }
    boolean noise =
        insisting
            && !decisions.follows()
            && tolerances.dismissPivot(Math.max(Math.abs(fromColumn), Math.abs(fromRow)));
    abandon(candidate, insisting && !noise);
    return false;
  }

  private void abandon(int candidate, boolean insisting) {
    boolean fresh = tableau.updates() == 0;
    if (!reinversions.allowed() || (fresh && insisting)) {
      throw new NoVerdict(
          Status.LOST_ACCURACY,
          "the row and the column disagree on the pivot of iteration "
              + (journal.iterations() + 1));
    }
    decisions.undo();
    reinversions.request(ReinversionReason.ACCURACY);
    if (fresh) {
      postpone(candidate);
    }
  }

  void postpone(int candidate) {
    lastWaitEnds = journal.iterations() + WAITING_ITERATIONS;
    waitsUntil[candidate] = lastWaitEnds;
  }
}
