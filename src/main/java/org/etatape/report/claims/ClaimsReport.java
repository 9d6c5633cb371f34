package org.etatape.report.claims;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.etatape.report.Figures;
import org.etatape.report.compare.Wording;
import org.etatape.report.document.Block;
import org.etatape.report.document.Figure;
import org.etatape.report.document.Table;
import org.etatape.report.page.Background;
import org.etatape.report.page.Page;
import org.etatape.study.ProblemFiles;
import org.etatape.study.Rules;
import org.etatape.study.claims.Claim;
import org.etatape.study.claims.ClaimResults;
import org.etatape.study.claims.Curve;
import org.etatape.study.claims.Finding;
import org.etatape.study.claims.Measure;
import org.etatape.study.claims.Trial;

/** The words, tables and charts of the verdicts. */
public final class ClaimsReport {
  private static final Block RULES =
      new Block.Paragraph(
          "Each row of figures is a trial: two geometric means over the problems, and"
              + " their ratio. A trial passes if that ratio is as the paper expects and at least"
              + " two problems in three agree. A claim holds if all its trials pass, and is not"
              + " supported if none does.");

  private final ClaimResults results;

  public ClaimsReport(ClaimResults results) {
    this.results = results;
  }

  /**
   * The summary comes first in a document, and last on a terminal, where the start scrolls away.
   */
  public List<Block> blocks(boolean summaryFirst) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Heading(
            1,
            "The paper's claims, on "
                + Figures.counted(
                    results.problems(), results.generated() ? "generated problem" : "problem")));
    if (summaryFirst) {
      blocks.addAll(List.of(new Block.Finding(headline()), summary()));
    }
    blocks.add(new Block.Paragraph(Wording.machine(Rules.of(results.settings()))));
    blocks.add(RULES);
    results.findings().forEach(finding -> blocks.addAll(section(finding)));
    if (!summaryFirst) {
      blocks.addAll(
          List.of(new Block.Heading(2, "Summary"), summary(), new Block.Finding(headline())));
    }
    return blocks;
  }

  public String page(String command) {
    List<Block> blocks = new ArrayList<>(blocks(true));
    // The sections use the primer's words, so it goes before the first of them.
    blocks.addAll(
        blocks.indexOf(RULES) + 1, Background.primer(Rules.of(results.settings()).byDrive()));
    blocks.addAll(Background.terms(results.settings(), command));
    return Page.of(blocks, null);
  }

  String headline() {
    List<String> parts = new ArrayList<>();
    for (Finding.Conclusion conclusion : Finding.Conclusion.values()) {
      long count = results.findings().stream().filter(f -> f.conclusion() == conclusion).count();
      String hold = count == 1 ? " holds" : " hold";
      if (count > 0) {
        parts.add(
            count
                + switch (conclusion) {
                  case HOLDS -> hold;
                  case HOLDS_ONLY_WHEN -> hold + " only in part";
                  case NOT_SUPPORTED -> (count == 1 ? " is" : " are") + " not supported";
                  case NOT_TESTED -> " could not be tested";
                });
      }
    }
    return "Of "
        + Figures.counted(results.findings().size(), "claim")
        + ", "
        + Wording.list(parts)
        + ".";
  }

  /** The verdict in a sentence, which names the trials that passed if some did not. */
  static String verdict(Finding finding) {
    return switch (finding.conclusion()) {
      case HOLDS -> "Holds.";
      case NOT_SUPPORTED -> "Not supported.";
      case NOT_TESTED -> "Not tested: no problem gave figures for it.";
      case HOLDS_ONLY_WHEN -> "Holds only " + String.join("; or ", conditions(finding)) + ".";
    };
  }

  private static List<String> conditions(Finding finding) {
    Map<Measure, List<String>> passed = new LinkedHashMap<>();
    for (Trial trial : finding.trials()) {
      if (trial.holds()) {
        passed
            .computeIfAbsent(trial.measure(), measure -> new ArrayList<>())
            .add(trial.condition());
      }
    }
    List<String> clauses = new ArrayList<>();
    passed.forEach(
        (measure, conditions) ->
            clauses.add(("when " + measure.when() + " " + list(conditions)).strip()));
    return clauses;
  }

  /** Says a shared first word once, as in "against this and that". */
  private static String list(List<String> phrases) {
    String shared = phrases.get(0).substring(0, phrases.get(0).indexOf(' ') + 1);
    return phrases.stream().allMatch(phrase -> phrase.startsWith(shared))
        ? shared
            + Wording.list(
                phrases.stream().map(phrase -> phrase.substring(shared.length())).toList())
        : Wording.list(phrases);
  }

  private Table summary() {
    Table table = new Table("llr", "claim", "verdict", "trials passed");
    for (Finding finding : results.findings()) {
      long passed = finding.trials().stream().filter(Trial::holds).count();
      boolean partly = finding.conclusion() == Finding.Conclusion.HOLDS_ONLY_WHEN;
      table.row(
          name(finding.claim()),
          partly ? "holds in part" : finding.conclusion().label().replace('-', ' '),
          passed + " of " + finding.trials().size());
    }
    return table;
  }

  private static List<Block> section(Finding finding) {
    Claim claim = finding.claim();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(2, name(claim)));
    blocks.add(new Block.Paragraph("Section " + claim.section() + ": " + claim.statement()));
    blocks.add(new Block.Paragraph(claim.experiment()));
    blocks.addAll(tables(finding.trials()));
    for (Curve curve : finding.curves()) {
      blocks.addAll(
          List.of(
              chart(claim, curve),
              new Block.Paragraph(curve.layout().title() + ":"),
              table(curve)));
    }
    if (!finding.silent().isEmpty()) {
      List<String> names = finding.silent().stream().map(ProblemFiles::stem).toList();
      blocks.add(new Block.Paragraph("No figures came from " + Wording.list(names) + "."));
    }
    blocks.add(new Block.Finding(verdict(finding)));
    return blocks;
  }

  /** Trials whose figures have the same names share a table. */
  private static List<Table> tables(List<Trial> trials) {
    Map<List<String>, Table> tables = new LinkedHashMap<>();
    for (Trial trial : trials) {
      Measure measure = trial.measure();
      List<String> headings =
          List.of("trial", measure.first(), measure.second(), "ratio", "agree", "passes");
      tables
          .computeIfAbsent(headings, key -> new Table("lr", key))
          .group("when " + measure.when() + "; expected " + measure.expectation().wording())
          .row(
              trial.condition().isEmpty() ? "all" : trial.condition(),
              figure(trial.first()),
              figure(trial.second()),
              ratio(trial),
              trial.agreeing() + " of " + trial.readings().size(),
              trial.holds() ? "yes" : "no");
    }
    return List.copyOf(tables.values());
  }

  /** A ratio that just misses its margin gets the digits that show it. */
  private static String ratio(Trial trial) {
    Measure.Expectation expected = trial.measure().expectation();
    double ratio = trial.ratio();
    int decimals = 2;
    for (double scale = 100; decimals < 6; scale *= 10, decimals++) {
      if (expected.isMetByMean(Math.rint(ratio * scale) / scale) == expected.isMetByMean(ratio)) {
        break;
      }
    }
    return decimals == 2 ? Wording.ratio(ratio) : Figures.fixed(ratio, decimals);
  }

  private static Table table(Curve curve) {
    List<String> headings = new ArrayList<>(List.of(curve.layout().x(), "problems"));
    headings.addAll(curve.layout().series());
    Table table = new Table("lr", headings);
    for (Curve.Band band : curve.bands()) {
      List<String> cells = new ArrayList<>(List.of(label(band), Figures.count(band.problems())));
      band.values().forEach(value -> cells.add(figure(value)));
      table.row(cells);
    }
    return table;
  }

  private static Figure chart(Claim claim, Curve curve) {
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

  private static String label(Curve.Band band) {
    return "up to " + Figures.number(band.limit());
  }

  private static String name(Claim claim) {
    return claim.number() + ". " + claim.title();
  }

  private static String figure(double value) {
    return value < 0.001 ? String.format(Locale.ROOT, "%.2e", value) : Wording.amount(value);
  }
}
