package org.etatape.study.tuning;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import org.etatape.lp.Problem;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.study.Workers;

/** One method's search. */
final class Search {
  private final Problem problem;
  private final Settings given;
  private final Set<Setting> fixed;
  private final IntConsumer progress;
  private final Set<Settings> tried = new HashSet<>();
  private Trial best;

  Search(
      Problem problem, Settings given, Set<Setting> fixed, Workers workers, IntConsumer progress) {
    this.problem = problem;
    this.given = given;
    this.fixed = fixed;
    this.progress = progress;
    best = new Trial(given, true, Double.POSITIVE_INFINITY);
  }

  Tuned run() {
    Optional<Choice> at = Optional.empty();
    for (Choice start : Choice.starts()) {
      if (improves(start.applied(given, fixed))) {
        at = Optional.of(start);
      }
    }
    while (at.isPresent()) {
      List<Choice> near = at.get().neighbours();
      at =
          near.stream()
              .filter(
                  c -> tried.size() < Tuner.MOST_TRIALS - 1 && improves(c.applied(given, fixed)))
              .findFirst();
    }
    improves(given);
    return new Tuned(best.settings(), tried.size());
  }

  private boolean improves(Settings settings) {
    if (!tried.add(settings)) {
      return false;
    }
    progress.accept(tried.size());
    Trial trial = Trial.run(problem, settings, best.seconds());
    if (trial.seconds() < best.seconds()) {
      best = trial;
      return true;
    }
    return false;
  }
}
