package org.etatape.report.findings;

import static org.etatape.report.findings.Standings.asLong;

import java.util.List;
import java.util.Optional;
import org.etatape.report.sweep.MapReport;
import org.etatape.run.Method;
import org.etatape.study.findings.Experiment;
import org.etatape.study.findings.Survey;
import org.etatape.study.sweep.Sweep;
import org.etatape.study.sweep.SweepMap;
import org.etatape.study.tuning.Tuner;
import org.etatape.text.Figures;

/** The second answer: which method wins when each is tuned, and none may hold the matrix. */
final class MatrixOnTape {
  private final Standings tuned;
  private final Optional<Survey.DrawnMap> map;
  private final Method nearest;

  MatrixOnTape(Survey survey) {
    tuned = new Standings(survey.contest(Experiment.EQUAL_CORE_ON_TAPE));
    map = survey.map();
    nearest = tuned.quickest(tuned.rivals());
  }

  /** One paragraph that can stand alone. */
  String answer() {
    Method btran = tuned.quickest(List.of(Method.BACKWARD_REWIND, Method.BACKWARD_COPY));
    return ("**With every method tuned in equal core and the matrix on tape, %s.** On %s, the usual"
            + " simplex method of the time, `classic`, takes %s. The better of the two BTRANs takes %s.")
        .formatted(
            tuned.outcome(),
            Figures.counted(tuned.contest().comparisons().size(), "small problem"),
            asLong(tuned.time(Method.CLASSIC), "the forward method"),
            asLong(tuned.time(btran)));
  }

  void write(Section page) {
    page.heading(2, "2. With the matrix on tape, which method wins?")
        .say(
            "Each problem gets " + Experiment.CORE.replace("x", " times"),
            "the least core in which all four methods run. Within that, each method",
            "[searches](contest.md#tuning) for its best options in up to "
                + Tuner.MOST_TRIALS
                + " trials,",
            "and chooses its own pivots.")
        .table(tuned.table())
        .say(
            tuned.byShape(nearest),
            tuned.time(Method.CLASSIC) < 1
                ? "The manual explains [why `classic` is hard to beat](contest.md#why-classic-is-hard-to-beat)."
                : "");
    tuned.showWhy("on-tape-time", nearest, page);
    map.ifPresent(drawn -> showMap(drawn, page));
  }

  private static void showMap(Survey.DrawnMap drawn, Section page) {
    SweepMap cells = drawn.cells();
    List<Sweep.Stop> stops = cells.stops();
    page.say(
            "The map repeats this contest on generated problems of %s, with more columns to the right"
                .formatted(Figures.counted(drawn.plan().rows(), "row")),
            "and more core towards the top. `forward` is the fastest in %s of its %s, and `classic` in %s."
                .formatted(
                    won(cells, Method.FORWARD),
                    Figures.counted(stops.size(), "cell"),
                    won(cells, Method.CLASSIC)))
        .picture("map", "The fastest method, by shape and core", new MapReport(cells).svg());
  }

  private static long won(SweepMap map, Method method) {
    return map.stops().stream()
        .filter(stop -> stop.winners(map.contenders()).equals(List.of(method)))
        .count();
  }
}
