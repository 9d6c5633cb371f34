package org.etatape.report.findings;

import static org.etatape.report.findings.Standings.asLong;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.machine.MachineField;
import org.etatape.report.chart.RatioChart;
import org.etatape.run.Method;
import org.etatape.study.findings.Experiment;
import org.etatape.study.findings.Survey;
import org.etatape.text.Figures;

/** The first result: the paper's algorithm against BTRAN, where only the way to a row differs. */
final class SamePivots {
  private static final List<Method> FORWARD_ONLY =
      List.of(Method.BACKWARD_REWIND, Method.BACKWARD_COPY);

  private final Standings standard;
  private final Standings fast;
  private final List<Method> rivals;
  private final Method nearest;

  SamePivots(Survey survey) {
    standard = new Standings(survey.contest(Experiment.SAME_PIVOTS));
    fast = new Standings(survey.contest(Experiment.FAST_REWIND));
    rivals = standard.rivals().stream().filter(method -> method != Method.CLASSIC).toList();
    nearest = standard.quickest(FORWARD_ONLY);
  }

  /** One paragraph that can stand alone. */
  String result() {
    return ("**On the same pivots and forward-only drives, %s.** Over %s, BTRAN takes %s when it"
            + " rewinds for each bufferful of factors, and %s when it keeps a reversed copy of"
            + " them. Given drives that read backward, it takes %s.")
        .formatted(
            outcome(standard),
            Figures.counted(standard.contest().comparisons().size(), "Netlib problem"),
            asLong(standard.time(Method.BACKWARD_REWIND), "the forward method"),
            brief(standard.time(Method.BACKWARD_COPY)),
            brief(standard.time(Method.BACKWARD_REVERSE)));
  }

  void write(Section page) {
    String feet =
        standard.contest().rules().settings().machine().value(MachineField.SLOW_REWIND_FEET);
    List<RatioChart.Row> rows = new ArrayList<>(standard.rows("The standard machine", rivals));
    rows.addAll(fast.rows("The same, with rewinds at full speed all the way", rivals));
    String title = "Each BTRAN method's time over forward's, with and without the slow stretch";
    page.heading(2, "The paper's algorithm against BTRAN")
        .say(
            "Here `forward` chooses the pivots, one at a time, and four BTRAN methods follow it. They"
                + " differ from it only in how they find a row. In the picture each dot is a problem,"
                + " and the diamond is the mean.")
        .picture("same-pivots", title, Standings.ratioChart(title, rows))
        .table(standard.table(rivals))
        .say(standard.byShape(nearest))
        .heading(3, "Where the time goes")
        .say(
            "A forward pass over η′ gives a finished row. BTRAN gives only multipliers, and needs a"
                + " pricing pass over the matrix A to turn them into a row.");
    standard.showWhy(
        "same-pivots-time",
        nearest,
        Stream.concat(Stream.of(Method.FORWARD), rivals.stream()).toList(),
        page);
    page.heading(3, "How much the speed of a rewind matters")
        .say(
            "The standard drives rewind the last " + feet + " feet of tape at reading speed.",
            "That figure is [an estimate](machines.md#short-rewinds), so the contest was run again"
                + " without the slow stretch.",
            "The ratio of `backward-rewind` then goes " + change(Method.BACKWARD_REWIND) + ",",
            "and that of `backward-copy` " + change(Method.BACKWARD_COPY) + ".",
            outcome(fast).equals(outcome(standard))
                ? "The conclusion is the same: " + outcome(fast) + "."
                : "That changes the conclusion: without the slow stretch, " + outcome(fast) + ".")
        .table(fast.table(rivals));
  }

  private String change(Method rival) {
    return "from " + Figures.ratio(standard.time(rival)) + " to " + Figures.ratio(fast.time(rival));
  }

  private static String brief(double ratio) {
    return Figures.ratio(ratio) + (ratio < 1 ? " of the time" : " times as long");
  }

  private static String outcome(Standings standings) {
    double best = standings.time(standings.quickest(FORWARD_ONLY));
    return Standings.isLevel(best)
        ? "the paper's algorithm is level with the best BTRAN"
        : best > 1 ? "the paper's algorithm beats BTRAN" : "BTRAN beats the paper's algorithm";
  }
}
