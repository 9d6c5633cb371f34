package org.etatape.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etatape.lp.Problem;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.state.Pricing;
import org.etatape.simplex.state.Strategy;

/** Turns the options as users give them into the choices that the program works with. */
final class Strategies {
  private Strategies() {}

  static Strategy of(
      Settings settings, Problem problem, Map<Long, List<Integer>> chosenPivots, Detail detail) {
    boolean textbook = settings.isOn(Setting.TEXTBOOK);
    return new Strategy(
        settings.rowSource(),
        settings.blocking(),
        settings.method() == Method.CLASSIC,
        settings.batch(),
        settings.departs(Setting.PHASE1),
        textbook,
        Pricing.valueOf(settings.get(Setting.PRICING).toUpperCase(Locale.ROOT)),
        switch (settings.get(Setting.REINVERT)) {
          case "auto" -> Strategy.REINVERT_AUTO;
          case "never" -> Strategy.REINVERT_NEVER;
          default -> whole(settings, Setting.REINVERT);
        },
        settings.isOn(Setting.RESTART),
        settings.isOn(Setting.CRASH) && !textbook,
        settings.isOn(Setting.FORCE_FEASIBLE),
        settings.isOn(Setting.RANGES),
        settings.departs(Setting.ITERATION_LIMIT)
            ? Long.parseLong(settings.get(Setting.ITERATION_LIMIT))
            : 10_000 + 100L * (problem.rowCount() + problem.columnCount()),
        settings.departs(Setting.TIME_LIMIT)
            ? Double.parseDouble(settings.get(Setting.TIME_LIMIT))
            : Double.POSITIVE_INFINITY,
        chosenPivots,
        detail);
  }

  private static int whole(Settings settings, Setting setting) {
    return Integer.parseInt(settings.get(setting));
  }
}
