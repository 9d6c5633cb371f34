package org.etatape.simplex.pivot;

import java.util.BitSet;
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

  /** If fresh files disagree on a pivot of this size, the inversion is to blame. */
  private static final double LARGE_PIVOT = 0.1;

  private final Processor processor;
  private final Tableau tableau;
  private final Reinversions reinversions;
  private final Tolerances tolerances;
  private final Decisions decisions;
  private final Journal journal;
  private final ProgressWatch watch;

  /** One flag for each variable. All are cleared together, when the first has waited its time. */
  private final BitSet waiting = new BitSet();

  private long waitEnds;
  private boolean noOtherChoice;

  public PivotCheck(
      Processor processor,
      Tableau tableau,
      Reinversions reinversions,
      Tolerances tolerances,
      Decisions decisions,
      Journal journal,
      ProgressWatch watch) {
    this.watch = watch;
    this.processor = processor;
    this.tableau = tableau;
    this.reinversions = reinversions;
    this.tolerances = tolerances;
    this.decisions = decisions;
    this.journal = journal;
  }

  public boolean isWaiting(int variable) {
    return !noOtherChoice && waiting.get(variable);
  }

  /** Lets waiting candidates back in, with any pivot. Says whether that is news. */
  public boolean insist() {
    boolean news = !noOtherChoice && !waiting.isEmpty();
    noOtherChoice = true;
    return news;
  }

  /** To be called before the candidates of each pass are chosen. */
  public void reset() {
    noOtherChoice = false;
    if (journal.iterations() >= waitEnds) {
      waiting.clear();
    }
  }

  /** Judges a pivot by its size, before its factor is written. If false, its candidate waits. */
  public boolean isLargeEnough(double pivot, int candidate) {
    if (noOtherChoice ? pivot != 0 : Math.abs(pivot) >= tolerances.riskyPivot()) {
      return true;
    } else if (noOtherChoice) {
      abandon(candidate, true);
    } else {
      postpone(candidate);
    }
    return false;
  }

  /** Judges a pivot whose first factor is written. If false, its batch is to be undone. */
  boolean agrees(double fromOwn, double fromCross, int candidate) {
    double larger = Math.max(Math.abs(fromOwn), Math.abs(fromCross));
    double error = processor.divide(Math.abs(processor.subtract(fromOwn, fromCross)), larger);
    boolean fresh = tableau.updates() == 0;
    boolean insisting =
        !reinversions.allowed() || (fresh && (noOtherChoice || decisions.follows()));
    if (error <= tolerances.drift()) {
      return true;
    } else if (fresh && larger >= LARGE_PIVOT) {
      tolerances.steadyInversion();
    }
    if (error <= (insisting ? 0.5 : tolerances.disagreement())) {
      reinversions.request(ReinversionReason.ACCURACY);
      return true;
    }
    boolean noise = insisting && !decisions.follows() && tolerances.dismissPivot(larger);
    abandon(candidate, insisting && !noise);
    return false;
  }

  /**
   * Calls for fresh files, which a follower also needs if it finds a zero for its leader's pivot.
   *
   * @param insisting whether there is no other pivot to turn to
   */
  void abandon(int candidate, boolean insisting) {
    boolean fresh = tableau.updates() == 0;
    String cause =
        "the row and the column disagree on the pivot of iteration " + (journal.iterations() + 1);
    if (!reinversions.allowed()) {
      throw new NoVerdict(Status.LOST_ACCURACY, cause);
    } else if (fresh && insisting && decisions.follows()) {
      decisions.goOnAlone();
    } else if (fresh && insisting) {
      watch.giveUp(cause);
    }
    reinversions.request(ReinversionReason.ACCURACY);
    if (fresh) {
      postpone(candidate);
    }
  }

  private void postpone(int candidate) {
    if (waiting.isEmpty()) {
      waitEnds = journal.iterations() + WAITING_ITERATIONS;
    }
    waiting.set(candidate);
  }
}
