package org.etatape.report.findings;

import static org.etatape.report.findings.Standings.asLong;
import static org.etatape.report.findings.Standings.name;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.etatape.report.compare.TunedChoices;
import org.etatape.report.sweep.MapReport;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.study.Gap;
import org.etatape.study.findings.Experiment;
import org.etatape.study.findings.Survey;
import org.etatape.study.tuning.Tuner;
import org.etatape.text.Figures;

/** The second result: which method is fastest when each is tuned within the same core. */
final class EqualCore {
  static final String MAP = "map";
  static final String MAP_DESCRIPTION =
      "A map of the fastest method, by the shape of the problem and the size of core";

  private final Standings tuned;
  private final Optional<Survey.DrawnMap> map;
  private final Method nearest;

  EqualCore(Survey survey) {
    tuned = new Standings(survey.contest(Experiment.EQUAL_CORE));
    map = survey.map();
    nearest = tuned.quickest(tuned.forwardOnlyRivals());
  }

  /** One paragraph that can stand alone. */
  String result() {
    double time = tuned.time(nearest);
    String outcome =
        Standings.isLevel(time)
            ? "the forward method and " + name(nearest) + " are level"
            : (time > 1 ? "the forward method" : name(nearest)) + " is the fastest";
    Method other =
        tuned.quickest(tuned.forwardOnlyRivals().stream().filter(m -> m != nearest).toList());
    return ("**With every method at its best on equal core, %s on forward-only drives.** Each"
            + " chooses its own pivots, and may use spare core for several pivots to a pass or to"
            + " hold the matrix. %s takes %s, and is quicker than it on %s. On average it spends %s"
            + " of its time on tape motion, where the forward method spends %s. %s takes %s.")
        .formatted(
            outcome,
            described(nearest),
            asLong(time, "the forward method"),
            tuned.wins(nearest),
            tapeShare(nearest),
            tapeShare(Method.FORWARD),
            described(other),
            asLong(tuned.time(other), "the forward method"));
  }

  /** What the map shows, if there is one. */
  Optional<String> mapResult() {
    return map.map(
        drawn ->
            "The map shows where each method wins, on generated %s problems of %s. %s"
                .formatted(
                    drawn.plan().family().label(),
                    Figures.counted(drawn.plan().rows(), "row"),
                    new MapReport(drawn.cells()).finding()));
  }

  void showMap(Section page) {
    map.ifPresent(
        drawn ->
            page.say(mapResult().orElseThrow())
                .picture(MAP, MAP_DESCRIPTION, new MapReport(drawn.cells()).svg()));
  }

  void write(Section page) {
    List<Method> rivals = tuned.rivals();
    Method best = tuned.quickest(rivals);
    String title = "Each tuned rival's time over that of the tuned forward method";
    page.heading(2, "Every method at its best")
        .say(
            "Each problem gets " + Experiment.CORE.replace("x", " times"),
            "the least core in which all six methods run. Within that limit, each method",
            "[searches](tuning.md) for its best options, in up to "
                + Tuner.MOST_TRIALS
                + " trials.")
        .picture("equal-core", title, Standings.ratioChart(title, tuned.rows("", rivals)))
        .table(tuned.table(rivals))
        .say(
            tuned.byShape(nearest),
            best != nearest && tuned.time(best) < 1
                ? "Given better drives, the fastest of all is "
                    + name(best)
                    + ", in "
                    + asLong(tuned.time(best), "`forward`")
                    + "."
                : tuned.time(best) >= 1
                    ? "No rival beats `forward` on average, even with better drives."
                    : "");
    tuned.showWhy("equal-core-time", nearest, tuned.contest().rules().byDrive(), page);
    page.say(tapeUse()).say(TunedChoices.KEY).table(TunedChoices.typical(tuned.contest()));
    map.ifPresent(drawn -> showOnTape(new MapReport(drawn.onTape()), page));
  }

  private static void showOnTape(MapReport report, Section page) {
    page.heading(3, "With the matrix kept on tape")
        .say(
            "In the map at the top of this page, a method may hold the matrix in core if it has room."
                + " The paper assumes that the matrix stays on tape, so here is the same map with"
                + " `--hold 0`.",
            report.finding())
        .picture("map-on-tape", "The same map, with the matrix kept on tape", report.svg());
  }

  /**
   * With enough core a method may hardly use its tapes, and a reader should know if that decided.
   */
  private String tapeUse() {
    return ("Core that a method does not need for its vectors can keep factors and the matrix off"
            + " the tapes. %s never rewound a factor tape on %s of the problems, and `forward` on %s.")
        .formatted(name(nearest), withFactorsInCore(nearest), withFactorsInCore(Method.FORWARD));
  }

  private long withFactorsInCore(Method method) {
    return finished(method).filter(result -> Gap.Side.of(result).factorRewinds() == 0).count();
  }

  private String tapeShare(Method method) {
    double computing =
        finished(method)
            .map(result -> result.ledger().total())
            .mapToDouble(total -> total.computingSeconds() / total.seconds())
            .average()
            .orElse(Double.NaN);
    return Figures.fixed(100 * (1 - computing), 0) + "%";
  }

  private Stream<Result> finished(Method method) {
    return tuned.contest().comparisons().stream()
        .filter(c -> c.finished(method))
        .map(c -> c.result(method));
  }

  private static String described(Method rival) {
    return switch (rival) {
      case CLASSIC -> "The usual primal method (`classic`)";
      case BACKWARD_COPY -> "BTRAN from a reversed copy";
      case BACKWARD_REWIND -> "BTRAN by rewinding";
      default -> name(rival);
    };
  }
}
