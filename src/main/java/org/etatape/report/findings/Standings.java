package org.etatape.report.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.etatape.report.GapText;
import org.etatape.report.chart.BarChart;
import org.etatape.report.chart.RatioChart;
import org.etatape.report.chart.Svg;
import org.etatape.report.compare.WhyItWon;
import org.etatape.report.compare.Wording;
import org.etatape.run.Method;
import org.etatape.study.Comparison;
import org.etatape.study.Ratios;
import org.etatape.study.TimeShares;
import org.etatape.study.Tournament;
import org.etatape.text.Figure;
import org.etatape.text.Figures;
import org.etatape.text.Table;

/** Sentences, tables and pictures of how the rivals stand against forward in one contest. */
record Standings(Tournament contest) {
  /** Two methods whose times are closer than this are called level. */
  private static final double MARGIN = 1.02;

  /** A problem with more columns to a row than this is called wide, as in claim 6. */
  private static final double WIDE = 1.5;

  static String name(Method method) {
    return "`" + method.label() + "`";
  }

  static boolean isLevel(double ratio) {
    return ratio < MARGIN && ratio > 1 / MARGIN;
  }

  /** Such as "1.20 times as long as `forward`" or "0.80 of the time of `forward`". */
  static String asLong(double ratio, String other) {
    return Double.isNaN(ratio)
        ? "a time that could not be compared with that of " + other
        : Figures.ratio(ratio) + (ratio < 1 ? " of the time of " : " times as long as ") + other;
  }

  /** A method's time over forward's, by the geometric mean. */
  double time(Method method) {
    return contest.standing(method).time().mean();
  }

  /** Of these, the one with the least time. */
  Method quickest(List<Method> methods) {
    return methods.stream().min(Comparator.comparingDouble(this::time)).orElseThrow();
  }

  /** The rivals that need no better drive than the machine has. */
  List<Method> forwardOnlyRivals() {
    return rivals().stream().filter(method -> !contest.rules().addsAbility(method)).toList();
  }

  List<Method> rivals() {
    return contest.rules().byDrive().stream().filter(method -> method != Method.FORWARD).toList();
  }

  /** Such as "17 of the 57 problems": those on which a rival beat forward. */
  String wins(Method rival) {
    Ratios time = contest.standing(rival).time();
    return time.below() + " of the " + Figures.counted(time.count(), "problem");
  }

  /** Why the quicker of forward and a rival is so. */
  String why(Method rival) {
    TimeShares breakdown = TimeShares.of(rival, contest.comparisons());
    if (breakdown.comparisons().isEmpty() || breakdown.total() == 100) {
      return "";
    }
    return "For every 100 s that `forward` took, %s took %s. %s was the quicker because %s."
        .formatted(
            name(rival),
            GapText.seconds(breakdown.total()),
            name(breakdown.total() < 100 ? rival : Method.FORWARD),
            GapText.because(breakdown.againstBaseline()));
  }

  /** How a rival fares on wide problems and on the rest. Empty unless there are several of each. */
  String byShape(Method rival) {
    Ratios wide =
        Ratios.of(contest.comparisons(), c -> c.shape() > WIDE ? c.timeRatio(rival) : Double.NaN);
    Ratios rest =
        Ratios.of(contest.comparisons(), c -> c.shape() > WIDE ? Double.NaN : c.timeRatio(rival));
    if (Math.min(wide.count(), rest.count()) < 2) {
      return "";
    }
    double change = wide.mean() / rest.mean();
    return "%s On the %s with more than %s columns to a row, %s takes %s; on the other %s it takes %s."
        .formatted(
            isLevel(change)
                ? "The shape of a problem makes little difference."
                : "Against "
                    + name(rival)
                    + ", the forward method does "
                    + (change < 1 ? "worse" : "better")
                    + " on wide problems.",
            Figures.counted(wide.count(), "problem"),
            WIDE,
            isLevel(change) ? name(rival) : "that rival",
            asLong(wide.mean(), "`forward`"),
            rest.count(),
            asLong(rest.mean(), "`forward`"));
  }

  /** The mean figures of each rival. */
  Table table(List<Method> rivals) {
    Table table =
        new Table(
            "lr",
            "Rival",
            "Its time over forward's",
            "Its rewinds over forward's",
            "Problems that it won");
    for (Method rival : rivals) {
      Ratios time = contest.standing(rival).time();
      table
          .group(Wording.drives(contest.rules(), rival))
          .row(
              rival.label(),
              Figures.ratio(time.mean()),
              Figures.ratio(contest.standing(rival).rewinds().mean()),
              time.below() + " of " + time.count());
    }
    return table;
  }

  /** A strip for each rival, of its time over forward's. */
  List<RatioChart.Row> rows(String group, List<Method> rivals) {
    return rivals.stream().map(rival -> row(group, rival, c -> c.timeRatio(rival))).toList();
  }

  RatioChart.Row row(String group, Method method, ToDoubleFunction<Comparison> ratio) {
    List<Comparison> all = contest.comparisons();
    return new RatioChart.Row(
        group,
        method.label() + (contest.rules().addsAbility(method) ? " (better drives)" : ""),
        all.stream().map(c -> new RatioChart.Dot(c.file(), ratio.applyAsDouble(c))).toList(),
        Ratios.of(all, ratio).mean(),
        Wording.colour(method),
        true,
        Optional.empty());
  }

  static String ratioChart(String title, List<RatioChart.Row> rows) {
    return new RatioChart(
            title,
            "the rival's time ÷ the time of forward",
            "rival is quicker",
            "forward is quicker",
            rows)
        .svg(Svg.WIDE);
  }

  /** Adds the bars of time by purpose, with the parts that decide against one rival picked out. */
  void showWhy(String picture, Method rival, List<Method> shown, Section section) {
    if (!why(rival).isEmpty()) {
      String title = "The simulated time of each method, divided by what it is spent on";
      Figure.Bars bars = new WhyItWon(contest).meanBars(rival, shown);
      BarChart chart = new BarChart(title, bars, bar -> Figures.fixed(BarChart.length(bar), 0));
      section.say(why(rival)).picture(picture, title, chart.svg(Svg.WIDE));
    }
  }
}
