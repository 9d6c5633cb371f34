package org.etatape.replay.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.etatape.replay.Positions;
import org.etatape.replay.Replay;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;

/**
 * Moves a replay one step of arithmetic at a time. Several steps can fall between two events, so a
 * replay counts those that it has made at its position. The end of an iteration is a stop too.
 */
public final class FactorWalk {
  /** A step of a trace, counted from 0. */
  public record Stop(VectorTrace trace, int index) {
    public TraceStep step() {
      return trace.steps().get(index);
    }

    int position() {
      return step().timing().position();
    }
  }

  private final Traces traces;
  private final Timeline timeline;
  private final Positions iterations;

  /** The stops of some iterations that share their passes. */
  private List<Stop> stops = List.of();

  private SharedPasses shared = new SharedPasses(0, 0);

  public FactorWalk(Traces traces) {
    this.traces = traces;
    timeline = traces.timeline();
    iterations = timeline.stops(Unit.ITERATION);
  }

  /** Makes the next step. Returns it, or nothing on coming to the end of an iteration. */
  public Optional<Stop> forward(Replay replay) {
    List<Stop> here = stopsAt(replay.position());
    int made = made(here, replay);
    int end = iterations.after(replay.position(), timeline.end());
    if (made == here.size() || here.get(made).position() >= end) {
      replay.moveTo(end);
      return Optional.empty();
    }
    return stand(replay, here, made);
  }

  /** Undoes the latest step. Returns the one before, or nothing at the end of an iteration. */
  public Optional<Stop> back(Replay replay) {
    boolean between = replay.steps() == 0;
    int from = between ? replay.position() - 1 : replay.position();
    List<Stop> here = stopsAt(from);
    int target = made(here, replay) - (between ? 1 : 2);
    int start = iterations.before(from + 1, timeline.start());
    if (target < 0 || here.get(target).position() < start) {
      replay.moveTo(start);
      return Optional.empty();
    }
    return stand(replay, here, target);
  }

  /** The step that was made last by a simulated time, for a replay that is being played. */
  public Optional<Stop> latest(Replay replay, long nanos) {
    int position = replay.position();
    boolean ended = iterations.before(position + 1, -1) == position;
    if (replay.steps() > 0) {
      List<Stop> here = stopsAt(position);
      return Optional.of(here.get(made(here, replay) - 1));
    }
    int limit =
        ended ? position - 1 : Math.min(position, iterations.get(iterations.size() - 1) - 1);
    int next = iterations.reached(limit);
    return stopsAt(limit).stream()
        .filter(stop -> stop.position() <= limit && stop.step().timing().nanos() <= nanos)
        .reduce((earlier, later) -> later)
        .or(() -> next > 1 ? lastBefore(iterations.get(next - 1)) : Optional.empty());
  }

  private Optional<Stop> lastBefore(int end) {
    List<VectorTrace> found = traces.ofIteration(iterations.reached(end) - 1);
    VectorTrace trace = found.get(found.size() - 1);
    return Optional.of(new Stop(trace, trace.last()));
  }

  private static int made(List<Stop> stops, Replay replay) {
    return (int) stops.stream().filter(stop -> stop.position() < replay.position()).count()
        + replay.steps();
  }

  private static Optional<Stop> stand(Replay replay, List<Stop> stops, int index) {
    Stop stop = stops.get(index);
    long earlier = stops.stream().filter(other -> other.position() < stop.position()).count();
    replay.moveTo(stop.position(), index + 1 - (int) earlier);
    return Optional.of(stop);
  }

  /**
   * The stops of the iteration that is under way at a position, and of any that share its passes.
   */
  private List<Stop> stopsAt(int position) {
    int number = iterations.reached(position);
    if (number == 0 || number == iterations.size()) {
      return List.of();
    } else if (!shared.includes(number)) {
      shared = SharedPasses.of(timeline, number);
      List<Stop> found = new ArrayList<>();
      for (int k = shared.first(); k <= shared.last(); k++) {
        for (VectorTrace trace : traces.ofIteration(k)) {
          for (int index = 0; index <= trace.last(); index++) {
            found.add(new Stop(trace, index));
          }
        }
      }
      found.sort(Comparator.comparingInt(Stop::position));
      stops = found;
    }
    return stops;
  }
}
