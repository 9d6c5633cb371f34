package org.etatape.console;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.etatape.console.replay.Stops;
import org.etatape.console.replay.Timeline;
import org.etatape.console.view.Variables;
import org.etatape.io.InputException;

/** Where `run` and `play` stop, and the commands that say so. */
final class Breakpoints {
  private static final String ENTER = "enter";
  private static final List<String> KINDS = List.of("rewind", "reinversion", "phase", ENTER);
  private static final List<String> ROLES =
      List.of("matrix", "transpose", "eta", "eta-prime", "copy-a", "copy-b");

  /** The subject is a drive's role for a rewind, or a variable's name; −1 is no variable. */
  private record Breakpoint(String kind, String subject, int variable) {
    String label() {
      return (kind + " " + subject).strip();
    }
  }

  private final Set<Breakpoint> points = new LinkedHashSet<>();

  static Command set() {
    return new Command(
        "break [rewind [DRIVE]|reinversion|phase|enter VARIABLE]",
        "stop at a rewind, reinversion, phase or entering variable",
        """
        `run` and `play` stop at each breakpoint. With no argument, this lists them.
          break rewind eta
          break enter chair""",
        (console, words) -> {
          Breakpoints breakpoints = console.session().breakpoints;
          if (words.size() > 0) {
            breakpoints.points.add(parse(console.session(), words));
          }
          console.say(breakpoints.list());
        },
        Breakpoints::hints);
  }

  static Command clear() {
    return new Command(
        "unbreak [BREAKPOINT]",
        "remove one breakpoint, or all of them",
        "Name the breakpoint as you did to `break`.",
        (console, words) -> {
          Breakpoints breakpoints = console.session().breakpoints;
          if (words.size() == 0 || words.from(0).equalsIgnoreCase("all")) {
            breakpoints.points.clear();
          } else if (!breakpoints.points.remove(parse(console.session(), words))) {
            throw new InputException("there is no such breakpoint. " + breakpoints.list());
          }
          console.say(breakpoints.list());
        },
        Breakpoints::hints);
  }

  /** The first position beyond this one at which to stop, or the largest integer. */
  int next(Timeline timeline, int position) {
    int next = Integer.MAX_VALUE;
    for (Breakpoint point : points) {
      Stops stops =
          switch (point.kind) {
            case "rewind" ->
                point.subject.isEmpty() ? timeline.rewinds() : timeline.rewinds(point.subject);
            case "reinversion" -> timeline.reinversions();
            case "phase" -> timeline.phases();
            default -> timeline.entries(point.variable);
          };
      next = Math.min(next, stops.after(position, next));
    }
    return next;
  }

  /** Variables' numbers mean nothing in another problem. */
  void forgetVariables() {
    points.removeIf(point -> point.variable >= 0);
  }

  private String list() {
    return points.isEmpty()
        ? "No breakpoints are set."
        : "Breakpoints: "
            + points.stream().map(Breakpoint::label).collect(Collectors.joining(", "))
            + ".";
  }

  private static Breakpoint parse(Session session, Words words) {
    String kind = words.choice(0, KINDS);
    words.endAt(kind.equals(ENTER) || kind.equals("rewind") ? 2 : 1);
    if (!kind.equals(ENTER)) {
      return new Breakpoint(kind, words.size() > 1 ? words.choice(1, ROLES) : "", -1);
    } else if (words.size() < 2) {
      throw new InputException("say which variable: `break enter VARIABLE`");
    }
    Variables variables = new Variables(session.problem());
    int variable = variables.find(words.get(1));
    return new Breakpoint(kind, variables.name(variable), variable);
  }

  private static List<String> hints(Session session, Words typed) {
    if (typed.size() != 1) {
      return typed.size() == 0 ? KINDS : List.of();
    }
    return typed.lower(0).equals("rewind")
        ? LookCommands.roles(session)
        : typed.lower(0).equals(ENTER) ? LookCommands.variables(session) : List.of();
  }
}
