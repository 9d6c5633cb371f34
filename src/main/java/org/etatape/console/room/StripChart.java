package org.etatape.console.room;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etatape.replay.Positions;
import org.etatape.replay.Replay;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;
import org.etatape.text.Figures;

/**
 * A chart of one drive's head through one iteration. A forward pass is one ramp, and BTRAN by
 * rewinding a row of ever shorter teeth. Its time scale is the iteration's and not the playback's,
 * so the picture is the same at every speed. Each column covers all the motion in its interval.
 */
final class StripChart {
  private static final int MOST_KEPT = 8;

  private static final int COLUMNS_TO_A_TOOTH = 5;

  private final Replay replay;
  private final Timeline timeline;
  private final int drive;
  private final Map<Integer, HeadPath> paths = new HashMap<>();

  StripChart(Replay replay, int drive) {
    this.replay = replay;
    this.drive = drive;
    timeline = replay.timeline();
  }

  /**
   * The iteration under way if it lasts long enough to be watched, and else the last that is
   * complete. One in which no tape moves, as within a batch, leaves the picture as it was.
   */
  HeadPath subject(long leastNanos) {
    Positions iterations = timeline.stops(Unit.ITERATION);
    int reached = iterations.reached(replay.position());
    boolean underWay =
        reached == 0
            || (reached < iterations.size()
                && iterations.get(reached - 1) < replay.position()
                && path(reached).duration() >= leastNanos);
    int iteration = underWay ? reached : reached - 1;
    Positions motions = timeline.stops(Unit.EVENT);
    while (iteration > 0
        && motions.reached(iterations.get(iteration))
            == motions.reached(iterations.get(iteration - 1))) {
      iteration--;
    }
    // The rewinds of a reinversion would be taken for those of a row.
    boolean reinverts =
        !underWay
            && leastNanos > 0
            && iteration > 1
            && timeline.reinversions().reached(iterations.get(iteration))
                > timeline.reinversions().reached(iterations.get(iteration - 1));
    return path(reinverts ? iteration - 1 : iteration);
  }

  /**
   * One time scale for all these paths, so that the quicker is the shorter picture. It holds the
   * longest whole, unless that would crowd its teeth together; it always holds the shortest of two.
   */
  static long span(List<HeadPath> paths, int width) {
    long longest = paths.stream().mapToLong(HeadPath::duration).max().orElseThrow();
    long least = paths.stream().mapToLong(HeadPath::duration).min().orElseThrow();
    long clear = longest;
    for (HeadPath path : paths) {
      long teeth = Math.max(1, path.rewindsBefore(Long.MAX_VALUE));
      if (teeth * COLUMNS_TO_A_TOOTH > width) {
        clear = Math.min(clear, path.duration() / teeth * width / COLUMNS_TO_A_TOOTH);
      }
    }
    return Math.max(1, paths.size() > 1 ? Math.max(least, clear) : clear);
  }

  /** Draws a caption and the path as far as a time, with {@code span} nanoseconds to the width. */
  void draw(Canvas canvas, Glyphs glyphs, String role, HeadPath path, long nanos, long span) {
    Positions iterations = timeline.stops(Unit.ITERATION);
    boolean complete = iterations.reached(replay.position()) > path.iteration();
    long until = complete ? path.end() : Math.min(nanos + 1, path.end());
    long interval = Math.max(1, (span + canvas.width() - 1) / Math.max(1, canvas.width()));
    Canvas chart = canvas.part(0, 1, canvas.width(), canvas.height() - 1);
    long page = interval * Math.max(1, chart.width());
    long first =
        path.start() + (complete ? 0 : Math.max(0, until - 1 - path.start()) / page * page);
    for (int x = 0; x < chart.width() && first + x * interval < until; x++) {
      long from = first + x * interval;
      HeadPath.Slice slice = path.between(from, Math.min(until, from + interval));
      column(chart.part(x, 0, 1, chart.height()), glyphs, slice, Math.max(4, path.length()));
    }
    if (first + page < until) {
      chart.putRight(0, " more" + glyphs.forward(), Ink.STRONG);
    }
    long rewinds = path.rewindsBefore(until);
    String when = path.iteration() == 0 ? "setup" : "iteration " + Figures.count(path.iteration());
    String count = Figures.counted(rewinds, "rewind");
    String caption = role + " tape, " + when + ": ";
    boolean fits = caption.length() + count.length() <= canvas.width();
    int x = canvas.put(0, 0, fits ? caption : role + ", " + when + ": ", Ink.PLAIN);
    x = canvas.put(x, 0, count, Ink.REWINDING);
    String scale = "width " + Figures.duration(span / 1e9);
    boolean letters = glyphs.equals(Glyphs.ASCII);
    if (canvas.width() - x >= scale.length() + 26) {
      x = canvas.put(x + 3, 0, letters ? "#read" : "read", Ink.READING);
      x = canvas.put(x + 1, 0, letters ? ">space" : "space", Ink.SPACING);
      canvas.put(x + 1, 0, glyphs.returning() + "rewind", Ink.REWINDING);
      canvas.putRight(0, scale, Ink.FAINT);
    }
  }

  /** A bar as high as the head goes. Where several rewinds share a column, its foot counts them. */
  private static void column(Canvas bar, Glyphs glyphs, HeadPath.Slice slice, int length) {
    int steps = glyphs.levels().length() - 1;
    long level = Math.max(1, Math.round(slice.highest() / length * steps * bar.height()));
    for (int up = 0; up < bar.height(); up++) {
      int fill = (int) Math.max(0, Math.min(steps, level - (long) up * steps));
      bar.put(0, bar.height() - 1 - up, glyph(glyphs, slice.ink(), fill), slice.ink());
    }
    if (slice.rewinds() > 1) {
      String count = slice.rewinds() > 9 ? "+" : Integer.toString(slice.rewinds());
      bar.put(0, bar.height() - 1, count, Ink.ALARM);
    }
  }

  /** Going back has its own character, so that teeth show without colour too. */
  private static String glyph(Glyphs glyphs, Ink ink, int fill) {
    boolean full = fill == glyphs.levels().length() - 1;
    if (fill > 0 && (ink == Ink.REWINDING || ink == Ink.BACKWARD)) {
      return glyphs.returning();
    } else if (!full || !glyphs.equals(Glyphs.ASCII)) {
      return Glyphs.at(glyphs.levels(), fill);
    }
    return ink == Ink.SPACING ? ">" : ink == Ink.FAINT ? "." : "#";
  }

  private HeadPath path(int iteration) {
    if (paths.size() > MOST_KEPT) {
      paths.clear();
    }
    return paths.computeIfAbsent(iteration, key -> HeadPath.of(timeline, drive, key));
  }
}
