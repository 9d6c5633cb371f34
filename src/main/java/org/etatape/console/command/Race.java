package org.etatape.console.command;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.etatape.console.ConsoleIo;
import org.etatape.console.Session;
import org.etatape.console.replay.Replay;
import org.etatape.console.replay.Timeline;
import org.etatape.console.room.Playback;
import org.etatape.lp.Status;
import org.etatape.report.Figures;
import org.etatape.report.TextTable;
import org.etatape.run.Contest;
import org.etatape.run.Cost;
import org.etatape.run.Method;
import org.etatape.run.Setting;
import org.etatape.run.recording.Recorder;
import org.etatape.simplex.event.Detail;

/** Two methods recorded under the rules of a {@link Contest}, and how they finish. */
final class Race {
  private final List<Contest.Entry> entries;
  private final List<Timeline> timelines = new ArrayList<>();

  Race(Session session, List<Method> methods, ConsoleIo io) {
    Map<Method, Recorder> recorders = new EnumMap<>(Method.class);
    entries =
        Contest.run(
            session.problem(),
            session.settings(),
            methods,
            false,
            (method, run) ->
                run.listen(
                    Detail.ITERATIONS,
                    recorders
                        .computeIfAbsent(method, key -> new Recorder())
                        .andThen(Session.progress(method, io))));
    for (Contest.Entry entry : entries) {
      if (entry.result().status() == Status.INTERRUPTED) {
        throw new CancellationException();
      }
      timelines.add(
          new Timeline(
              Objects.requireNonNull(recorders.get(entry.method()))
                  .finish(entry.result(), Map.of())));
    }
  }

  Playback playback() {
    return Playback.race(
        new Replay(timelines.get(0)),
        name(entries.get(0)),
        new Replay(timelines.get(1)),
        name(entries.get(1)));
  }

  long firstFinish() {
    return Math.min(timelines.get(0).duration(), timelines.get(1).duration());
  }

  Map<String, Replay> finishers() {
    return Map.of("left", atEnd(timelines.get(0)), "right", atEnd(timelines.get(1)));
  }

  String table() {
    TextTable table =
        new TextTable("lrrrrr", "method", "iterations", "rewinds", "blocks read", "feet", "time");
    for (Contest.Entry entry : entries) {
      Cost cost = entry.result().cost();
      table.row(
          name(entry),
          Figures.count(entry.result().iterations()),
          Figures.count(cost.rewinds()),
          Figures.count(cost.blocksRead()),
          Figures.fixed(cost.feet(), 0),
          Figures.duration(cost.elapsedSeconds()));
    }
    return table.toString();
  }

  /** Names a winner only if both went the whole way. */
  String verdict() {
    StringBuilder text = new StringBuilder();
    boolean limited =
        entries.stream().allMatch(entry -> entry.result().status() == Status.ITERATION_LIMIT);
    List<Contest.Entry> failed =
        entries.stream().filter(entry -> !limited && !entry.result().status().isVerdict()).toList();
    long left = timelines.get(0).duration();
    long right = timelines.get(1).duration();
    if (!failed.isEmpty()) {
      failed.forEach(
          entry ->
              text.append(entry.method().label())
                  .append(" did not finish: ")
                  .append(entry.result().status().label())
                  .append(". "));
    } else if (left == right) {
      text.append("A dead heat. ");
    } else {
      text.append(entries.get(left < right ? 0 : 1).method().label())
          .append(limited ? " reaches the iteration limit first; " : " wins; ")
          .append(entries.get(left < right ? 1 : 0).method().label())
          .append(" takes ")
          .append(Figures.fixed((double) Math.max(left, right) / Math.min(left, right), 2))
          .append(" times as long. ");
    }
    text.append(
        entries.get(1).leader().isPresent() ? "Same pivots; " : "Each chose its own pivots; ");
    text.append(
        entries.get(0).result().settings().isOn(Setting.OVERLAP)
            ? "rewinds overlapped."
            : "rewinds waited for.");
    entries.stream()
        .filter(Contest.Entry::abilityAdded)
        .forEach(
            entry ->
                text.append(" + Given a drive that ").append(entry.ability().label()).append('.'));
    return text.toString();
  }

  private static String name(Contest.Entry entry) {
    return entry.method().label() + (entry.abilityAdded() ? " +" : "");
  }

  private static Replay atEnd(Timeline timeline) {
    Replay replay = new Replay(timeline);
    replay.moveTo(timeline.end());
    return replay;
  }
}
