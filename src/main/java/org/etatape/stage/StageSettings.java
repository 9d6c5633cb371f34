package org.etatape.stage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.etatape.inverse.file.Content;
import org.etatape.lp.Problem;
import org.etatape.run.Cost;
import org.etatape.run.Result;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.run.Solver;

/** A small problem's factors never leave the standard buffers, and then no factor tape moves. */
public final class StageSettings {
  /** A problem with more rows fills the buffers; a trial solve of it would only cost time. */
  private static final int MOST_ROWS = 150;

  private StageSettings() {}

  /** Adds the options that put the factors on tape, where they are needed and none was given. */
  public static Settings forWatching(Problem problem, Settings asked, Predicate<Setting> given) {
    Settings settings = asked;
    if (Arithmetic.suits(problem)) {
      // Where the numbers are shown, each factor should be that of a pivot, and in the user's
      // units.
      settings = settings.with(Setting.TEXTBOOK, "yes");
      settings = given.test(Setting.REINVERT) ? settings : settings.with(Setting.REINVERT, "never");
    }
    if (problem.rowCount() > MOST_ROWS || readsFactors(problem, settings)) {
      return settings;
    }
    settings = given.test(Setting.BLOCK) ? settings : settings.with(Setting.BLOCK, "factor");
    return given.test(Setting.BUFFERS) ? settings : settings.with(Setting.BUFFERS, "1");
  }

  /** The command-line words for the options in which the second settings depart from the first. */
  public static List<String> changes(Settings before, Settings after) {
    return after
        .without(
            Arrays.stream(Setting.values())
                .filter(setting -> after.get(setting).equals(before.get(setting)))
                .toArray(Setting[]::new))
        .arguments();
  }

  /** Whether the η drive is read at least once in the average iteration. */
  private static boolean readsFactors(Problem problem, Settings settings) {
    Result result = Solver.solve(problem, settings);
    Cost eta = result.drives().get(Content.ETA.role());
    return eta != null && eta.blocksRead() > result.iterations();
  }
}
