package org.etatape.console.room;

import java.util.List;
import java.util.Optional;
import org.etatape.replay.Replay;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;
import org.etatape.replay.narration.TraceText;
import org.etatape.replay.narration.TraceView;
import org.etatape.replay.trace.FactorWalk;
import org.etatape.replay.trace.Traces;

/** For a small problem, the vector that is in core and the factor that it has just met. */
final class VectorStrip {
  /** A caption, the vector before, the factor, the vector after, and the names of its places. */
  static final int LINES = 5;

  private final Replay replay;
  private final FactorWalk walk;

  private VectorStrip(Replay replay) {
    this.replay = replay;
    walk = new FactorWalk(new Traces(replay.timeline()));
  }

  /** Empty if the vectors are too long to show, or the solve made no iteration. */
  static Optional<VectorStrip> of(Replay replay) {
    Timeline timeline = replay.timeline();
    int longest = Math.max(timeline.problem().rowCount(), timeline.problem().columnCount());
    return longest <= TraceText.LONGEST_WHOLE && timeline.stops(Unit.ITERATION).size() > 1
        ? Optional.of(new VectorStrip(replay))
        : Optional.empty();
  }

  /** Makes or undoes one step of arithmetic. */
  void step(int direction) {
    if (direction > 0) {
      walk.forward(replay);
    } else {
      walk.back(replay);
    }
  }

  void draw(Canvas canvas, long nanos) {
    Optional<FactorWalk.Stop> latest = walk.latest(replay, nanos);
    if (latest.isEmpty()) {
      canvas.put(0, 0, "No vector has been started yet.", Ink.FAINT);
      return;
    }
    FactorWalk.Stop stop = latest.get();
    int x = canvas.put(0, 0, "The " + TraceText.subject(stop.trace()), Ink.STRONG);
    canvas.put(x, 0, ": " + TraceText.label(stop.trace(), stop.index()), Ink.PLAIN);
    TraceView view = new TraceView(stop.trace(), canvas.width());
    List<String> lines =
        view.table(stop.index())
            .orElse(List.of(TraceText.changes(stop.trace(), stop.step(), canvas.width())));
    int room = canvas.height() - 1;
    List<String> shown = lines.subList(Math.max(0, lines.size() - room), lines.size());
    for (int y = 0; y < shown.size(); y++) {
      canvas.put(0, y + 1, shown.get(y), Ink.PLAIN);
    }
  }
}
