package org.etatape.report.findings;

import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etatape.format.NetlibProblem;
import org.etatape.lp.Status;
import org.etatape.report.claims.Cases;
import org.etatape.report.claims.ClaimsData;
import org.etatape.report.claims.Verdicts;
import org.etatape.run.Result;
import org.etatape.study.claims.Claim;
import org.etatape.study.claims.Finding;
import org.etatape.study.findings.Experiment;
import org.etatape.study.findings.Survey;
import org.etatape.text.Csv;
import org.etatape.text.Figures;
import org.etatape.text.Prose;
import org.etatape.text.Table;

/** The findings as a page of the manual, with the files that go beside it. */
public final class FindingsPage {
  public static final String PAGE = "findings.md";

  private static final String RUNS = "findings.csv";
  private static final String TRIALS = "findings-claims.csv";
  private static final String CORE = "findings-core.csv";
  private static final String ALL_RIGHT = "Every run of the contests gave the published answer.";

  private final Survey survey;
  private final Rewinds rewinds;
  private final MatrixOnTape onTape;
  private final MatrixInCore inCore;

  public FindingsPage(Survey survey) {
    this.survey = survey;
    rewinds = new Rewinds(survey);
    onTape = new MatrixOnTape(survey);
    inCore = new MatrixInCore(survey);
  }

  /**
   * The text of every file, by its path from the page's folder. The page is last, so that it is
   * written only when all that it shows is there.
   *
   * @param command what makes them again
   */
  public Map<String, String> files(String command) throws IOException {
    int large = survey.contest(Experiment.LARGE).comparisons().size();
    Section page = new Section().heading(1, "Findings");
    page.say(rewinds.answer()).say(onTape.answer()).say(inCore.answer());
    page.say(
        "BTRAN is the backward transformation, which the paper's forward method replaces. The problems"
            + " come from the public [Netlib collection](https://www.netlib.org/lp/), and run on the"
            + " [standard machine](machines.md). Times are simulated. Every average is a geometric"
            + " mean, so a long solve counts for no more than a short one.",
        large == 0
            ? ""
            : "Only the first answer includes the "
                + Figures.counted(large, "large problem")
                + ".");
    answers(page);
    rewinds.write(page);
    onTape.write(page);
    inCore.write(page);
    claims(page);
    method(command, page);
    Map<String, String> files = new LinkedHashMap<>(page.pictures());
    files.put(RUNS, text(FindingsData.runs(survey)));
    files.put(CORE, text(FindingsData.core(survey)));
    files.put(TRIALS, text(ClaimsData.csv(survey.claims())));
    files.put(PAGE, page.markdown());
    return files;
  }

  /**
   * The three answers and one picture, in the page's own words, for a README.
   *
   * @param folder the way from there to the page's folder: empty, or ending in a slash
   */
  public String summary(String folder) {
    return new Section()
        .say(rewinds.answer())
        .image(Rewinds.TITLE, folder + Section.path(Rewinds.PICTURE))
        .say(onTape.answer())
        .say(inCore.answer())
        .say(
            isSound() ? ALL_RIGHT : "Some runs did not give the published answer.",
            "[Findings](" + folder + PAGE + ") has the evidence, and judges the paper's claims.")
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

  private static String text(Csv csv) throws IOException {
    StringWriter text = new StringWriter();
    csv.write(text);
    return text.toString();
  }

  private void claims(Section page) {
    page.heading(2, "The paper's claims")
        .say(
            Cases.KEY,
            "The trials leave out the large problems, so read claim 4 beside the first answer.",
            "`etatape claims` shows every trial.");
    for (Finding finding : survey.claims().findings()) {
      Claim claim = finding.claim();
      String reason = finding.trials().isEmpty() ? "" : Verdicts.reason(finding);
      page.say(
          "**" + claim.number() + ". " + claim.statement() + "**",
          Cases.sentence(finding),
          reason.isEmpty() ? "" : Character.toUpperCase(reason.charAt(0)) + reason.substring(1));
    }
  }

  private void method(String command, Section page) {
    page.heading(2, "Making this page again")
        .say(
            "This command writes the page, its pictures and its data. If the folder `NETLIB` lacks"
                + " some problems, it prints their addresses, ready for `wget -i`.")
        .code(command)
        .say(
            "The data are the [runs](%s), the [least cores](%s) and the [trials](%s)."
                .formatted(RUNS, CORE, TRIALS),
            "[Data](data.md#findings) says how to repeat a run.",
            survey.map().isPresent() ? "This command draws the map." : "");
    survey.map().ifPresent(map -> page.code(map.plan().command()));
  }

  private boolean isSound() {
    return survey.misses().isEmpty() && survey.failures().isEmpty();
  }

  private void answers(Section page) {
    List<Survey.Miss> misses = survey.misses();
    if (misses.isEmpty()) {
      page.say(ALL_RIGHT);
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
              "These runs did not give the published answer.",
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
