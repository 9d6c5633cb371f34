package org.etatape.console.replay;

import java.util.OptionalInt;
import org.etatape.inverse.file.Content;
import org.etatape.machine.Event;
import org.etatape.simplex.event.SimplexEvent;

/**
 * The life of the factor files between two reinversions. A block holds only positions and numbers;
 * this says which pivot made each factor, and so which variables the positions stood for.
 */
public final class FactorHistory {
  private final Timeline timeline;
  private final int reinversion;
  private final int from;
  private final int until;

  /** The files that were being kept at this position. */
  public FactorHistory(Timeline timeline, int position) {
    this.timeline = timeline;
    Positions begun = timeline.reinversions();
    reinversion = begun.reached(position);
    from = reinversion == 0 ? 0 : begun.get(reinversion - 1);
    until = begun.after(position, timeline.end() + 1) - 1;
  }

  /** The files that a reel's records belong to, which a reinversion may since have abandoned. */
  public static FactorHistory of(Timeline timeline, DriveState drive) {
    return new FactorHistory(timeline, drive.lastWrite() + 1);
  }

  /** The reinversion that began these files, or 0 for the first files. */
  public int reinversion() {
    return reinversion;
  }

  /** The moment at which these files are longest. */
  public Moment fullest() {
    return timeline.at(until);
  }

  /**
   * The position of the iteration or reinversion that made a factor, counted from 1. Empty if the
   * factor was written for a pivot that was then abandoned.
   */
  public OptionalInt origin(Content file, int factor) {
    int fresh = timeline.reinverted().after(from, Integer.MAX_VALUE);
    if (reinversion > 0 && fresh <= until && factors(file, fresh) >= factor) {
      return OptionalInt.of(fresh);
    }
    Positions iterations = timeline.stops(Unit.ITERATION);
    int low = Math.max(1, iterations.reached(from));
    int end = iterations.reached(until);
    for (int high = end; low < high; ) {
      int middle = (low + high) >>> 1;
      if (factors(file, iterations.get(middle)) < factor) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < end && factors(file, iterations.get(low)) == factor
        ? OptionalInt.of(iterations.get(low))
        : OptionalInt.empty();
  }

  private int factors(Content file, int position) {
    Event event = timeline.eventBefore(position);
    if (event instanceof SimplexEvent.Reinverted fresh) {
      return (file == Content.ETA ? fresh.eta() : fresh.etaPrime()).factors();
    }
    SimplexEvent.Iteration iteration = (SimplexEvent.Iteration) event;
    return (file == Content.ETA ? iteration.eta() : iteration.etaPrime()).factors();
  }
}
