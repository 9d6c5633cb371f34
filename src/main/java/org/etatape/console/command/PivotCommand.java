package org.etatape.console.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.etatape.console.Command;
import org.etatape.console.Interpreter;
import org.etatape.console.Session;
import org.etatape.console.Words;
import org.etatape.io.InputException;
import org.etatape.lp.Status;
import org.etatape.machine.Tally;
import org.etatape.replay.Positions;
import org.etatape.replay.Replay;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;
import org.etatape.replay.Variables;
import org.etatape.run.Result;
import org.etatape.run.recording.Recording;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.simplex.pivot.IllegalPivot;
import org.etatape.text.Figures;
import org.etatape.text.Table;

/** A student picks the next pivot. The solve is made again with that choice, and priced. */
final class PivotCommand {
  private PivotCommand() {}

  static Command pivot() {
    return new Command(
        "pivot VARIABLE [VARIABLE]",
        "pick the next pivot yourself, and see its price",
        """
        In the primal phase name the variable to enter, and in the dual phase the one to leave. The ratio test picks the other, unless you name both. The solver carries on from your pivot, and that solve is set beside the solver's own, and beside your last if you have chosen before. A choice that breaks the rules is explained, and changes nothing.
          pivot chair
          pivot chair slack:lathe""",
        PivotCommand::choose,
        (session, typed) -> typed.size() < 2 ? LookCommands.variables(session) : List.of());
  }

  static Command unpivot() {
    return new Command(
        "unpivot",
        "take back the latest pivot that you picked",
        "The replay then stands just before that iteration.",
        (console, words) -> {
          words.endAt(0);
          TreeMap<Long, List<Integer>> chosen =
              new TreeMap<>(console.replay().timeline().recording().chosenPivots());
          if (chosen.isEmpty()) {
            throw new InputException("you have not picked a pivot in this solve");
          }
          long number = chosen.lastKey();
          Timeline timeline = solve(console, chosen.headMap(number));
          console.say("Your choice for iteration " + number + " is taken back.");
          stand(console, timeline, number - 1);
        });
  }

  private static void choose(Interpreter console, Words words) {
    words.endAt(2);
    Session session = console.session();
    if (words.size() == 0) {
      throw new InputException(
          "name a variable: `pivot VARIABLE`. `show tableau` and `show basis` help to choose");
    }
    List<Integer> variables =
        words.all().stream().map(new Variables(session.problem())::find).toList();
    Replay replay = console.replay();
    long number = replay.now().iterations() + 1;
    TreeMap<Long, List<Integer>> chosen =
        new TreeMap<>(replay.timeline().recording().chosenPivots());
    Timeline before =
        session.isFromFile() ? reproduced(console, replay.timeline(), number) : replay.timeline();
    chosen.tailMap(number).clear();
    chosen.put(number, variables);
    Timeline after = solve(console, chosen);
    boolean made =
        iteration(after, number)
            .map(it -> List.of(it.entering(), it.leaving()).containsAll(variables))
            .orElse(after.result().status().isVerdict());
    if (!made) {
      throw new InputException(
          iteration(after, number).isPresent()
              ? "the solver could not make that pivot in this arithmetic, or does not choose freely at this step"
              : "the solve stops before that pivot: " + after.result().status().label());
    }
    Map<String, Timeline> routes = new LinkedHashMap<>();
    routes.put("your pivot", after);
    if (before.recording().chosenPivots().isEmpty()) {
      routes.put("the solver's", before);
    } else {
      routes.put("your last route", before);
      routes.put("the solver's", solve(console, Map.of()));
    }
    console.io().print(price(routes, number));
    stand(console, after, number);
  }

  /** A saved solve can be branched only if today's solver takes the same way to the branch. */
  private static Timeline reproduced(Interpreter console, Timeline saved, long number) {
    String advice = ". It still replays; `solve` makes a fresh solve in which you can pivot";
    String maker = "this recording was made by etatape " + saved.recording().release();
    Timeline fresh;
    try {
      fresh = solve(console, saved.recording().chosenPivots());
    } catch (InputException e) {
      throw new InputException(
          maker + ", and today's solver cannot repeat it (" + e.getMessage() + ")" + advice);
    }
    for (long k = 1; k < number; k++) {
      if (!iteration(saved, k)
          .map(PivotCommand::exchange)
          .equals(iteration(fresh, k).map(PivotCommand::exchange))) {
        throw new InputException(
            maker + ", and today's solver takes another path at iteration " + k + advice);
      }
    }
    if (!fresh.recording().events().equals(saved.recording().events())) {
      console.say(
          "Today's solver makes the same pivots up to here, but its solve differs from the recording. The columns below are today's.");
    }
    return fresh;
  }

  private static Timeline solve(Interpreter console, Map<Long, List<Integer>> chosen) {
    Recording recording;
    try {
      recording = console.session().record(chosen, console.io());
    } catch (IllegalPivot e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    if (recording.result().status() == Status.INTERRUPTED) {
      throw new CancellationException();
    }
    return new Timeline(recording);
  }

  private static void stand(Interpreter console, Timeline timeline, long iteration) {
    Replay replay = new Replay(timeline);
    replay.moveTo(end(timeline, iteration));
    console.session().adopt(replay);
    MoveCommands.arrive(console, false);
  }

  private static String price(Map<String, Timeline> routes, long number) {
    Table table = new Table("l" + "r".repeat(routes.size()));
    table.row(
        Command.join(List.of("iteration " + Figures.count(number)), List.copyOf(routes.keySet())));
    List<Map<String, String>> columns =
        routes.values().stream().map(route -> figures(route, number)).toList();
    for (String name : columns.get(0).keySet()) {
      table.row(
          Command.join(
              List.of(name),
              columns.stream().map(column -> column.getOrDefault(name, "")).toList()));
    }
    return table.toString();
  }

  private static Map<String, String> figures(Timeline timeline, long number) {
    Variables variables = new Variables(timeline.problem());
    Optional<SimplexEvent.Iteration> made = iteration(timeline, number);
    Tally from = timeline.at(end(timeline, number - 1)).ledger().total();
    Tally to = timeline.at(end(timeline, number)).ledger().total();
    Result result = timeline.result();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("  enters", made.map(it -> variables.name(it.entering())).orElse("-"));
    figures.put(
        "  leaves",
        made.map(it -> it.leaving() < 0 ? "(bound flip)" : variables.name(it.leaving()))
            .orElse("-"));
    figures.put("  objective", made.map(it -> Figures.number(it.objective(), 7)).orElse("-"));
    figures.put("  rewinds", Figures.count(to.rewinds() - from.rewinds()));
    figures.put("  time", Figures.duration(to.seconds() - from.seconds()));
    figures.put("whole solve", result.status().label());
    figures.put("  iterations", Figures.count(result.iterations()));
    figures.put("  rewinds in all", Figures.count(result.cost().rewinds()));
    figures.put("  time in all", Figures.duration(result.cost().elapsedSeconds()));
    return figures;
  }

  private static int end(Timeline timeline, long iteration) {
    Positions stops = timeline.stops(Unit.ITERATION);
    return iteration >= 0 && iteration < stops.size() ? stops.get((int) iteration) : timeline.end();
  }

  private static Optional<SimplexEvent.Iteration> iteration(Timeline timeline, long number) {
    return number < timeline.stops(Unit.ITERATION).size()
        ? Optional.of((SimplexEvent.Iteration) timeline.eventBefore(end(timeline, number)))
        : Optional.empty();
  }

  private static List<Integer> exchange(SimplexEvent.Iteration iteration) {
    return List.of(iteration.entering(), iteration.leaving());
  }
}
