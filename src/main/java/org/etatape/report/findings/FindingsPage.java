package org.etatape.report.findings;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etatape.format.NetlibProblem;
import org.etatape.lp.Status;
import org.etatape.report.chart.Svg;
import org.etatape.report.claims.ClaimCharts;
import org.etatape.report.claims.ClaimsData;
import org.etatape.report.claims.ClaimsReport;
import org.etatape.report.claims.Verdicts;
import org.etatape.run.Result;
import org.etatape.study.claims.Claim;
import org.etatape.study.claims.Finding;
import org.etatape.study.findings.Experiment;
import org.etatape.study.findings.Survey;
import org.etatape.text.Figures;
import org.etatape.text.Prose;
import org.etatape.text.Table;

/** The findings as a page of the manual, with the files that go beside it. */
public final class FindingsPage {
  public static final String PAGE = "findings.md";

  private static final String RUNS = "findings.csv";
  private static final String TRIALS = "findings-claims.csv";

  private final Survey survey;
  private final SamePivots samePivots;
  private final EqualCore equalCore;

  public FindingsPage(Survey survey) {
    this.survey = survey;
    samePivots = new SamePivots(survey);
    equalCore = new EqualCore(survey);
  }

  /**
   * The text of every file, by its path from the page's folder. The page is last, so that it is
   * written only when all that it shows is there.
   *
   * @param command what makes them again
   */
  public Map<String, String> files(String command) throws IOException {
    Section page = new Section().heading(1, "Findings");
    page.say(samePivots.result()).say(equalCore.result());
    equalCore.showMap(page);
    terms(page);
    samePivots.write(page);
    new Batches(survey).write(page);
    equalCore.write(page);
    claims(page);
    method(command, page);
    Map<String, String> files = new LinkedHashMap<>(page.pictures());
    StringWriter runs = new StringWriter();
    FindingsData.csv(survey).write(runs);
    files.put(RUNS, runs.toString());
    StringWriter trials = new StringWriter();
    ClaimsData.csv(survey.claims()).write(trials);
    files.put(TRIALS, trials.toString());
    files.put(PAGE, page.markdown());
    return files;
  }

  /**
   * The two results and the map, in the page's own words, for a README.
   *
   * @param folder the way from there to the page's folder: empty, or ending in a slash
   */
  public String summary(String folder) {
    Section block = new Section().say(samePivots.result()).say(equalCore.result());
    equalCore
        .mapResult()
        .ifPresent(
            text ->
                block
                    .say(text)
                    .image(EqualCore.MAP_DESCRIPTION, folder + Section.path(EqualCore.MAP)));
    return block
        .say(
            "Times are simulated, and ratios are geometric means.",
            claimsResult(),
            "[Findings]("
                + folder
                + PAGE
                + ") has the evidence, and the command that makes it again.")
        .markdown();
  }

  /** A run's optimum, or failing that its status. */
  public static String found(Result result) {
    return result.status() == Status.OPTIMAL
        ? Figures.number(result.objective())
        : result.status().label();
  }

  public static String published(NetlibProblem problem) {
    return problem.status() == Status.OPTIMAL
        ? Figures.number(problem.optimum())
        : problem.status().label();
  }

  private void terms(Section page) {
    long infeasible =
        survey.problems().stream().filter(p -> p.status() == Status.INFEASIBLE).count();
    page.say(
        "The problems come from the public [Netlib collection](https://www.netlib.org/lp/)"
            + (infeasible == 0
                ? "."
                : ", and "
                    + infeasible
                    + " of them "
                    + (infeasible == 1 ? "is" : "are")
                    + " infeasible."),
        "They run on the [standard machine](machines.md), under [the rules of the contest](contest.md).",
        "Times are simulated, so they do not depend on your computer; [the cost model](cost-model.md)"
            + " says what is charged. Every ratio is a geometric mean over the problems that both"
            + " methods finished, so a long solve counts for no more than a short one.");
  }

  private String claimsResult() {
    return new ClaimsReport(survey.claims()).headline().replaceFirst("^Of ", "Of the paper's ");
  }

  private void claims(Section page) {
    page.heading(2, "The paper's claims")
        .say(
            "**" + claimsResult() + "**",
            "Each claim is put to several trials, and holds in part if only some of them pass.",
            "[Reports](reports.md#testing-the-papers-claims) gives the margins. These verdicts are"
                + " about the Netlib problems; the generated problems that `etatape claims` uses by"
                + " default can give others.")
        .say("The pictures are all read alike.", ClaimCharts.KEY);
    for (Finding finding : survey.claims().findings()) {
      Claim claim = finding.claim();
      page.heading(3, ClaimsReport.name(claim))
          .say("Section " + claim.section() + " of the paper:", claim.statement())
          .say(Verdicts.of(finding, survey.claims()).replaceFirst("^[^:]*:", "**$0**"));
      if (!finding.trials().isEmpty()) {
        page.picture(
            "claim-" + claim.number(),
            "The trials of claim " + claim.number() + ", problem by problem",
            ClaimCharts.trials(finding).svg(Svg.WIDE));
      }
      page.say(claim.experiment());
    }
  }

  private void method(String command, Section page) {
    page.heading(2, "Making this page again")
        .say(
            "One command writes this page, its pictures and its data, so do not edit them by hand.",
            "`NETLIB` is a folder of the problems, packed, plain or gzipped.",
            "[Reports](reports.md#remaking-the-findings) says where to get them.")
        .code(command)
        .say(
            "[" + RUNS + "](" + RUNS + ") has a line for each run of the contests, and",
            "[" + TRIALS + "](" + TRIALS + ") one for each problem in each trial of the claims.",
            "To repeat one contest on one problem, give `etatape compare` the file and these options.")
        .table(experiments());
    survey
        .map()
        .ifPresent(
            map ->
                page.say("This command draws the first map. Add `--hold 0` for the second.")
                    .code(map.plan().command()));
    List<String> names = survey.problems().stream().map(NetlibProblem::name).toList();
    page.say(
        (names.size() == 1 ? "The problem is " : "The problems are ") + Prose.list(names) + ".");
    answers(page);
  }

  private static Table experiments() {
    Table table = new Table("l", "Experiment in the CSV", "Options");
    for (Experiment experiment : Experiment.values()) {
      List<String> words = new ArrayList<>(experiment.rules().settings().arguments());
      experiment.rules().tuner().ifPresent(tuner -> words.add("--tune"));
      experiment
          .rules()
          .settings()
          .machine()
          .edits()
          .forEach(
              (field, value) ->
                  words.add(
                      "--machine with a copy of the standard machine's file, in which "
                          + field.key()
                          + " = "
                          + value));
      table.row(experiment.label(), words.isEmpty() ? "none" : String.join(" ", words));
    }
    return table;
  }

  private void answers(Section page) {
    List<Survey.Miss> misses = survey.misses();
    long runs =
        survey.contests().values().stream()
            .flatMap(contest -> contest.comparisons().stream())
            .mapToLong(comparison -> comparison.entries().size())
            .sum();
    if (misses.isEmpty()) {
      page.say("All " + Figures.count(runs) + " runs of the contests gave the published answer.");
    } else {
      Table table = new Table("l", "Problem", "Experiment", "Method", "It gave", "Published");
      for (Survey.Miss miss : misses) {
        table.row(
            miss.problem().name(),
            miss.experiment().label(),
            miss.result().settings().method().label(),
            found(miss.result()),
            published(miss.problem()));
      }
      page.say(
              "Of the "
                  + Figures.count(runs)
                  + " runs of the contests, these did not give the published answer.",
              "A run with no verdict is left out of the means.")
          .table(table);
    }
    List<String> failed =
        survey.failures().stream().map(failure -> failure.file()).distinct().toList();
    if (!failed.isEmpty()) {
      page.say("Some experiments broke down on " + Prose.list(failed) + ", and leave that out.");
    }
  }
}
