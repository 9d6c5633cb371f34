package org.etatape.run;

import java.util.List;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.machine.Machine;

/**
 * The fewest words of core in which some methods all run, with the options as they stand. The
 * workspace of a reinversion depends on the bases met, so this takes whole solves to find.
 */
public final class LeastCore {
  private LeastCore() {}

  /** Runs the contest in a core that grows only as it must, and then again in the size reached. */
  public static long of(
      Problem problem, Settings settings, List<Method> methods, boolean independent) {
    Settings tiny = settings.with(Setting.CORE, "1");
    long grown =
        Contest.run(problem, tiny, methods, independent, (method, run) -> run.measureCore())
            .stream()
            .mapToLong(entry -> entry.result().coreWords())
            .max()
            .orElseThrow();
    long words = Math.min(grown, Machine.MOST_CORE_WORDS);
    // What is free from the start can change the buffers, and with them the bases met.
    Settings limited = settings.with(Setting.CORE, Long.toString(words));
    List<Contest.Entry> entries = Contest.run(problem, limited, methods, independent);
    return entries.stream().anyMatch(entry -> entry.result().status() == Status.CORE_TOO_SMALL)
        ? CoreAdvice.sizeForContest(problem, limited, entries, independent).orElse(words)
        : words;
  }

  /** These settings with a core limit such as 1.5x turned into words, for a contest. */
  public static Settings inWords(
      Problem problem, Settings settings, List<Method> methods, boolean independent) {
    return CoreMultiple.of(settings)
        .map(multiple -> multiple.applied(settings, of(problem, settings, methods, independent)))
        .orElse(settings);
  }

  /** The same, for the method of these settings alone. */
  public static Settings inWords(Problem problem, Settings settings) {
    return inWords(problem, settings, List.of(settings.method()), true);
  }
}
