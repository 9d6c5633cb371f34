package org.etatape.console.room;

import java.util.TreeMap;
import org.etatape.console.replay.Replay;
import org.etatape.console.replay.Timeline;

/**
 * A strip chart of where one drive's head has lately been. BTRAN by rewinding shows as a row of
 * ever shorter teeth, and a forward pass as one long ramp.
 */
final class StripChart {
  private final Replay probe;
  private final int drive;
  private final TreeMap<Long, DriveSnapshot> samples = new TreeMap<>();
  private long interval;

  StripChart(Timeline timeline, int drive) {
    probe = new Replay(timeline);
    this.drive = drive;
  }

  /** Draws one column for every {@code nanosPerColumn}, with the present at the right. */
  void draw(Canvas canvas, Glyphs glyphs, long nanos, long nanosPerColumn) {
    if (nanosPerColumn != interval) {
      interval = nanosPerColumn;
      samples.clear();
    }
    long last = Math.min(nanos, probe.timeline().duration()) / interval;
    long first = Math.max(0, last - canvas.width() + 1);
    samples.keySet().removeIf(tick -> tick < first || tick > last);
    for (long tick = first; tick <= last; tick++) {
      samples.computeIfAbsent(tick, this::sample);
    }
    double scale =
        Math.max(
            4,
            samples.values().stream().mapToInt(sample -> sample.drive().length()).max().orElse(0));
    int steps = glyphs.levels().length() - 1;
    samples.forEach(
        (tick, sample) -> {
          long level = Math.max(1, Math.round(sample.head() / scale * steps * canvas.height()));
          for (int up = 0; up < canvas.height(); up++) {
            int fill = (int) Math.max(0, Math.min(steps, level - (long) up * steps));
            canvas.put(
                (int) (tick - first),
                canvas.height() - 1 - up,
                glyph(glyphs, sample, fill),
                sample.ink());
          }
        });
  }

  /** Where a terminal has only ASCII it may well have no colour, so the letters tell the motion. */
  private static String glyph(Glyphs glyphs, DriveSnapshot sample, int fill) {
    if (!glyphs.equals(Glyphs.ASCII) || fill < glyphs.levels().length() - 1) {
      return Glyphs.at(glyphs.levels(), fill);
    }
    return switch (sample.ink()) {
      case REWINDING, BACKWARD -> "<";
      case SPACING -> ">";
      case FAINT -> ".";
      default -> "#";
    };
  }

  private DriveSnapshot sample(long tick) {
    probe.moveToTime(tick * interval);
    return DriveSnapshot.of(probe.now(), probe.now().drives().get(drive), tick * interval);
  }
}
