package org.etatape.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etatape.report.document.Block;
import org.etatape.report.document.Figure;
import org.etatape.report.page.Background;
import org.etatape.report.page.Page;
import org.etatape.run.Method;
import org.etatape.study.Comparison;
import org.etatape.study.Rules;
import org.etatape.study.Tournament;
import org.etatape.study.trace.Trace;

/** A comparison as a page: the finding, the table and the terms, and then the pictures. */
public final class ComparePage {
  private ComparePage() {}

  /** The traces are those of the only problem, or empty if there were several. */
  public static String of(Tournament tournament, Map<Method, Trace> traces, String command) {
    CompareReport report = new CompareReport(tournament);
    Rules rules = tournament.rules();
    Comparison first = tournament.comparisons().get(0);
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(1, report.title()));
    blocks.add(new Block.Finding(Headline.of(tournament)));
    blocks.addAll(report.summary());
    if (report.isSingle()) {
      blocks.add(new Block.Paragraph(CompareReport.answer(first)));
    }
    blocks.addAll(report.troubles());
    blocks.addAll(Background.terms(rules.settings(), command));
    blocks.addAll(Background.primer(rules.byDrive()));
    if (traces.isEmpty()) {
      blocks.add(new Block.Heading(2, "Problem by problem"));
      if (rules.methods().size() > 1) {
        blocks.add(CompareFigures.shapes(tournament, report::name));
      }
      blocks.addAll(report.problems());
      blocks.add(new Block.Paragraph("A report on a single problem also draws its tapes."));
      return Page.of(blocks, null);
    }
    blocks.addAll(tapes(traces.values().stream().allMatch(Trace::isComplete)));
    blocks.add(new Block.Heading(2, "The counts"));
    blocks.add(CompareFigures.rewinds(first, traces));
    blocks.add(CompareFigures.purposes(first));
    blocks.add(CompareFigures.growth(first, traces));
    return Page.of(blocks, Tapes.of(first, traces));
  }

  private static List<Block> tapes(boolean complete) {
    return List.of(
        new Block.Heading(2, "The tapes"),
        new Figure(
            "close-up",
            "Head position on each drive, over a few iterations",
            "Each lane is one drive, and all share the same scales. A rising line is tape going"
                + " forward past the head. One rise and one rewind make a saw-tooth; a row of"
                + " shrinking teeth is a file being read newest first on a drive that cannot go"
                + " backward. Each method's clock starts with the first iteration shown, and a vertical rule ends each."
                + " The view opens on iterations of typical length.",
            new Tapes.View("closeUp")),
        new Figure(
            "heads",
            "Head position on each drive, over the whole solve",
            "Where motions are too close to draw, a band shows the range that the head covered."
                + (complete
                    ? ""
                    : " To keep this file small, a long run is kept motion by motion only in evenly"
                        + " spaced stretches, and as a band elsewhere."),
            new Tapes.View("heads")),
        new Figure(
            "race",
            "The race",
            "All methods run against one simulated clock. The reels are drawn as if the"
                + " longest file filled one."
                + (complete
                    ? ""
                    : " Outside the stretches that are kept whole, drives and counters move"
                        + " in steps."),
            new Tapes.View("player")));
  }
}
