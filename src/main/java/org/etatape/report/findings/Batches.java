package org.etatape.report.findings;

import static org.etatape.report.findings.Standings.asLong;
import static org.etatape.report.findings.Standings.name;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.etatape.report.chart.RatioChart;
import org.etatape.report.chart.Svg;
import org.etatape.report.compare.Wording;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Setting;
import org.etatape.study.Comparison;
import org.etatape.study.Ratios;
import org.etatape.study.Tournament;
import org.etatape.study.findings.Experiment;
import org.etatape.study.findings.Survey;
import org.etatape.text.Figures;
import org.etatape.text.Table;

/** What multiple pricing does for the forward method, and for its rivals. */
final class Batches {
  private final Tournament single;
  private final Standings batched;

  Batches(Survey survey) {
    single = survey.contest(Experiment.SAME_PIVOTS);
    batched = new Standings(survey.contest(Experiment.BATCHES));
  }

  void write(Section page) {
    List<Method> methods = single.rules().byDrive();
    double gain = mean(Method.FORWARD, Method.FORWARD, Batches::seconds);
    Method rival = batched.quickest(batched.forwardOnlyRivals());
    String title = "Each method's time with batches, over that of forward with single pivots";
    List<RatioChart.Row> rows =
        methods.stream()
            .map(m -> batched.row("", m, c -> ratio(c, m, Method.FORWARD, Batches::seconds)))
            .toList();
    page.heading(2, "Several pivots to a pass")
        .say(
            "The usual program of the time, `classic`, makes several pivots for each pass over the"
                + " tapes. That is called multiple pricing. With standard settings `classic` takes",
            asLong(new Standings(single).time(Method.CLASSIC), "`forward`") + ".",
            "The paper expects its own method to lose the gain of multiple pricing. The option"
                + " `--batch` tests that, by letting several candidates share each pass.")
        .say(
            "**With `--batch " + Experiment.BATCH + "`, the forward method takes",
            asLong(gain, "`--batch 1`") + ".**",
            "It makes "
                + Figures.ratio(
                    mean(Method.FORWARD, Method.FORWARD, result -> result.cost().rewinds()))
                + " times the rewinds",
            "in "
                + Figures.ratio(mean(Method.FORWARD, Method.FORWARD, Result::iterations))
                + " times the iterations.",
            gain <= 0.95
                ? "So the gain is not lost."
                : "So the paper is right about these problems.",
            "The rivals get batches of the same size, and `classic` as many candidates. On forward-only"
                + " drives the quickest of them is",
            name(rival) + ", which then takes " + asLong(batched.time(rival), "`forward`") + ".")
        .picture(
            "batches",
            title,
            new RatioChart(
                    title,
                    "time with batches ÷ the time of forward with single pivots",
                    "quicker",
                    "slower",
                    rows)
                .svg(Svg.WIDE))
        .table(table(methods))
        .say(
            "Without batches, `classic` has its standard "
                + Setting.CANDIDATES.standard()
                + " candidates.",
            "Core is not limited here, and batches take more of it. The next contest evens that out.");
  }

  private Table table(List<Method> methods) {
    Table table =
        new Table(
            "lr",
            "Method, with batches of " + Experiment.BATCH,
            "Its time over its own without",
            "Over forward's without",
            "Over forward's with");
    for (Method method : methods) {
      table
          .group(Wording.drives(single.rules(), method))
          .row(
              method.label(),
              Figures.ratio(mean(method, method, Batches::seconds)),
              Figures.ratio(mean(method, Method.FORWARD, Batches::seconds)),
              Figures.ratio(batched.time(method)));
    }
    return table;
  }

  private double mean(Method with, Method without, ToDoubleFunction<Result> figure) {
    return Ratios.of(batched.contest().comparisons(), c -> ratio(c, with, without, figure)).mean();
  }

  /** One method with batches over one without, on a problem where both reached the same verdict. */
  private double ratio(
      Comparison problem, Method with, Method without, ToDoubleFunction<Result> figure) {
    Result top = problem.result(with);
    return single.comparisons().stream()
        .filter(other -> other.file().equals(problem.file()))
        .map(other -> other.result(without))
        .filter(bottom -> top.status().isVerdict() && bottom.status() == top.status())
        .mapToDouble(bottom -> figure.applyAsDouble(top) / figure.applyAsDouble(bottom))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double seconds(Result result) {
    return result.cost().elapsedSeconds();
  }
}
