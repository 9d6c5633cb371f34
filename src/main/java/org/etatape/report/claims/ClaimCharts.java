package org.etatape.report.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etatape.report.chart.RatioChart;
import org.etatape.study.ProblemFiles;
import org.etatape.study.claims.Claim;
import org.etatape.study.claims.Curve;
import org.etatape.study.claims.Finding;
import org.etatape.study.claims.Measure;
import org.etatape.study.claims.Trial;
import org.etatape.text.Figure;
import org.etatape.text.Figures;

/** The pictures of the claims. */
final class ClaimCharts {
  private static final String KEY =
      "Each row is a trial, each dot is a problem, and the diamond is their geometric mean. The"
          + " paper expects them in the shaded range. A filled diamond marks a trial that passes,"
          + " for which two problems in three must also agree. Black rows are context.";

  /** Black, among the charts' colours. */
  private static final int CONTEXT_COLOUR = 5;

  private ClaimCharts() {}

  /** Every problem in every trial of a claim. */
  private static RatioChart trials(Finding finding) {
    List<RatioChart.Row> rows = new ArrayList<>();
    for (Trial trial : finding.measured()) {
      Measure measure = trial.measure();
      rows.add(
          new RatioChart.Row(
              measure.first() + " ÷ " + measure.second() + ", when " + measure.when(),
              ClaimsReport.condition(trial),
              trial.readings().stream()
                  .map(r -> new RatioChart.Dot(ProblemFiles.stem(r.file()), r.ratio()))
                  .toList(),
              trial.ratio(),
              trial.context() ? CONTEXT_COLOUR : 0,
              trial.holds(),
              Optional.of(
                  new RatioChart.Range(
                      measure.expectation().least(), measure.expectation().most()))));
    }
    return new RatioChart(
        ClaimsReport.name(finding.claim()), "ratio, on a logarithmic scale", "", "", rows);
  }

  static Figure figure(Finding finding) {
    return new Figure(
        "trials-" + finding.claim().number(),
        finding.claim().title() + ", problem by problem",
        KEY,
        trials(finding).picture());
  }

  static Figure curve(Claim claim, Curve curve) {
    Curve.Layout layout = curve.layout();
    List<Figure.Series> series = new ArrayList<>();
    for (String name : layout.series()) {
      List<Figure.Point> points = new ArrayList<>();
      curve
          .bands()
          .forEach(
              band ->
                  points.add(
                      new Figure.Point(points.size(), band.values().get(series.size()), null)));
      series.add(new Figure.Series(name, series.size(), Figure.Style.LINE_AND_DOTS, points));
    }
    return new Figure(
        "claim-" + claim.number(),
        layout.title(),
        "Each point is a geometric mean over the problems in one band. The vertical axis"
            + " is logarithmic.",
        new Figure.Plot(
            new Figure.Axis(layout.x() + ", up to", false),
            new Figure.Axis(layout.y(), true),
            curve.bands().stream().map(band -> Figures.number(band.limit())).toList(),
            "",
            series));
  }
}
