package org.etatape.console.room;

import java.util.ArrayList;
import java.util.List;
import org.etatape.machine.Motion;
import org.etatape.replay.DriveState;
import org.etatape.replay.Moment;
import org.etatape.replay.Positions;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;

/**
 * Where one drive's head goes in one iteration, up to the end of the last rewind that it starts.
 *
 * @param iteration 0 for the setup
 * @param head where it begins, in records from the load point
 * @param length the most records that the reel holds meanwhile
 */
record HeadPath(int iteration, long start, long end, int head, int length, List<Motion> motions) {
  /**
   * All that the head does in an interval.
   *
   * @param rewinds how many begin in it
   * @param ink that of a rewind if one begins, or else of the motion that takes longest
   */
  record Slice(double highest, int rewinds, Ink ink) {}

  static HeadPath of(Timeline timeline, int drive, int iteration) {
    Positions iterations = timeline.stops(Unit.ITERATION);
    int from = iteration == 0 ? timeline.start() : iterations.get(iteration - 1);
    int to = iteration < iterations.size() ? iterations.get(iteration) : timeline.end();
    Moment before = timeline.at(from);
    List<Motion> motions = new ArrayList<>();
    long end = timeline.at(to).ledger().clock();
    DriveState state = drive < before.drives().size() ? before.drives().get(drive) : null;
    int length = state == null ? 0 : state.length();
    for (int position = from + 1; position <= to; position++) {
      if (timeline.eventBefore(position) instanceof Motion motion && motion.drive() == drive) {
        motions.add(motion);
        end = Math.max(end, motion.end());
        length = Math.max(length, motion.to());
      }
    }
    return new HeadPath(
        iteration, before.ledger().clock(), end, state == null ? 0 : state.head(), length, motions);
  }

  long duration() {
    return end - start;
  }

  long rewindsBefore(long nanos) {
    return motions.stream()
        .filter(motion -> motion.kind() == Motion.Kind.REWIND && motion.start() < nanos)
        .count();
  }

  /** Nothing is sampled, so no motion is missed however long the interval is. */
  Slice between(long from, long until) {
    double highest = headAt(from);
    int rewinds = 0;
    Ink ink = Ink.FAINT;
    long longest = 0;
    for (Motion motion : motions) {
      long first = Math.max(from, motion.start());
      long last = Math.min(until, motion.end());
      boolean begins = from <= motion.start() && motion.start() < until;
      if (first < last || begins) {
        highest = Math.max(highest, Math.max(along(motion, first), along(motion, last)));
        rewinds += begins && motion.kind() == Motion.Kind.REWIND ? 1 : 0;
        if (last - first >= longest) {
          ink = Ink.of(motion.kind());
          longest = last - first;
        }
      }
    }
    return new Slice(highest, rewinds, rewinds > 0 ? Ink.REWINDING : ink);
  }

  private double headAt(long nanos) {
    double at = head;
    for (Motion motion : motions) {
      at = motion.start() <= nanos ? along(motion, nanos) : at;
    }
    return at;
  }

  private static double along(Motion motion, long nanos) {
    double share =
        nanos >= motion.end()
            ? 1
            : (double) (nanos - motion.start()) / (motion.end() - motion.start());
    return motion.from() + share * (motion.to() - motion.from());
  }
}
