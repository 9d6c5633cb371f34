package org.etatape.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.etatape.lp.Status;
import org.etatape.replay.Positions;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;
import org.etatape.report.GapText;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.study.Gap;
import org.etatape.text.Figures;
import org.etatape.text.Prose;

/** How a race between two of the machines ends. A winner is named only if both did the same job. */
record Finish(int first, int second, String verdict, String margin, String why, List<Row> rows) {
  /** A figure for each of the two. Seconds are drawn as bars; a count has no amounts. */
  record Row(String label, List<Double> amounts, List<String> texts) {}

  static Finish of(int first, int second, List<Gap.Side> sides, boolean samePivots) {
    Status status = sides.get(0).result().status();
    boolean limited = status == Status.ITERATION_LIMIT && samePivots;
    if (status != sides.get(1).result().status() || !(status.isVerdict() || limited)) {
      List<String> endings =
          sides.stream().map(s -> s.name() + " ended as " + s.result().status().label()).toList();
      return new Finish(
          first,
          second,
          "No winner",
          "The two did not finish the same job.",
          Prose.list(endings) + ".",
          List.of());
    }
    Gap gap = Gap.between(sides.get(0), sides.get(1));
    String verdict =
        gap.isTie()
            ? "A dead heat"
            : gap.winner().name() + (limited ? " reaches the iteration limit first" : " wins");
    String pivots = samePivots ? "the same pivots" : "different pivots";
    String margin =
        gap.isTie()
            ? "They made " + pivots + "."
            : "On %s, %s takes %s times as long."
                .formatted(
                    pivots,
                    gap.loser().name(),
                    Figures.ratio(gap.loser().seconds() / gap.winner().seconds()));
    String why = GapText.sentence(gap) + " " + GapText.rewinds(gap);
    return new Finish(first, second, verdict, margin, why, rows(gap, sides));
  }

  private static List<Row> rows(Gap gap, List<Gap.Side> sides) {
    List<Row> rows = new ArrayList<>();
    for (Gap.Part part : gap.deciding()) {
      rows.add(
          time(
              GapText.work(part.purpose()),
              sides,
              side -> side.result().ledger().ofPurpose(part.purpose()).seconds()));
    }
    rows.add(time("the whole solve", sides, Gap.Side::seconds));
    rows.add(count("rewinds of factor tapes", sides, Gap.Side::factorRewinds));
    rows.add(count("rewinds of source tapes", sides, Gap.Side::sourceRewinds));
    return rows;
  }

  private static Row time(String label, List<Gap.Side> sides, ToDoubleFunction<Gap.Side> seconds) {
    List<Double> amounts = sides.stream().map(seconds::applyAsDouble).toList();
    int decimals = sides.stream().allMatch(side -> side.seconds() < 10) ? 3 : 1;
    return new Row(
        label, amounts, amounts.stream().map(s -> Figures.fixed(s, decimals) + " s").toList());
  }

  private static Row count(String label, List<Gap.Side> sides, ToLongFunction<Gap.Side> count) {
    return new Row(
        label, List.of(), sides.stream().map(s -> Figures.count(count.applyAsLong(s))).toList());
  }

  /** The entering and leaving variable of each iteration. */
  static List<List<Integer>> pivots(Timeline timeline) {
    Positions ends = timeline.stops(Unit.ITERATION);
    return IntStream.range(1, ends.size())
        .mapToObj(k -> (SimplexEvent.Iteration) timeline.eventBefore(ends.get(k)))
        .map(iteration -> List.of(iteration.entering(), iteration.leaving()))
        .toList();
  }
}
