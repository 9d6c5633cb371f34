package org.etatape.study.claims;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.etatape.inverse.Exchange;
import org.etatape.machine.Tally;
import org.etatape.run.Setting;
import org.etatape.run.StandaloneTableau;

/** Claim 3. */
final class Restarting {
  private static final Measure OPERATIONS =
      Measure.less("operations are counted", "with", "without");
  private static final Measure SECONDS = Measure.less("seconds are counted", "with", "without");

  /** Sums over some of the pivots. */
  private static final class Work {
    double operations;
    double seconds;

    void add(Tally before, Tally after) {
      operations += (double) (after.operations() - before.operations());
      seconds += after.seconds() - before.seconds();
    }
  }

  /** The work of everything, and of the pivots in which the row or the column could restart. */
  private record Replay(Work all, Work eligible) {}

  private Restarting() {}

  static void measure(Subject subject, Measurements measurements) {
    Optional<Replay> with = replay(subject, "yes");
    Optional<Replay> without = replay(subject, "no");
    if (with.isPresent() && without.isPresent()) {
      note(
          "in pivots that can restart",
          false,
          with.get().eligible,
          without.get().eligible,
          measurements);
      note("over the whole solve", true, with.get().all, without.get().all, measurements);
    }
  }

  private static void note(
      String condition, boolean context, Work with, Work without, Measurements measurements) {
    measurements.note(OPERATIONS, condition, context, with.operations, without.operations);
    measurements.note(SECONDS, condition, context, with.seconds, without.seconds);
  }

  private static Optional<Replay> replay(Subject subject, String restart) {
    PivotHistory history = subject.history();
    StandaloneTableau standalone =
        new StandaloneTableau(subject.problem, subject.settings.with(Setting.RESTART, restart));
    Replay replay = new Replay(new Work(), new Work());
    Set<Integer> moved = new HashSet<>();
    Tally start = standalone.ledger().total();
    if (!history.jump(standalone, 0)) {
      return Optional.empty();
    }
    for (int k = 0; k < history.pivots.size(); k++) {
      if (k > 0 && history.reinversions.contains(k)) {
        moved.clear();
        if (!standalone.reinvert()) {
          return Optional.empty();
        }
      }
      Exchange pivot = history.pivots.get(k);
      Tally before = standalone.ledger().total();
      if (!history.repeat(standalone, k, k + 1)) {
        return Optional.empty();
      } else if (moved.contains(pivot.entering()) || moved.contains(pivot.leaving())) {
        replay.eligible.add(before, standalone.ledger().total());
      }
      moved.addAll(List.of(pivot.entering(), pivot.leaving()));
    }
    replay.all.add(start, standalone.ledger().total());
    return Optional.of(replay);
  }
}
