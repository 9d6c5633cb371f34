package org.etatape.report.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.report.Figures;
import org.etatape.report.TuningText;
import org.etatape.report.document.Block;
import org.etatape.report.document.Table;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.study.Comparison;
import org.etatape.study.Tournament;

/** What each method of a tuned contest chose, the core that it used, and how to repeat its run. */
public final class TunedChoices {
  private TunedChoices() {}

  /** Empty unless the contest was tuned. */
  static List<Block> blocks(Tournament tournament) {
    if (tournament.rules().tuner().isEmpty()) {
      return List.of();
    } else if (tournament.comparisons().size() == 1) {
      return single(tournament.comparisons().get(0));
    }
    return List.of(
        new Block.Paragraph(
            "What each method chose most often. The batch of classic is its candidates. The CSV and"
                + " JSON forms of this report have the choices of every run."),
        commonest(tournament));
  }

  /** Each method's commonest choices, and the mean share of the limit that it used. */
  public static Table commonest(Tournament tournament) {
    Table table = table();
    for (Method method : tournament.rules().byDrive()) {
      List<Result> results =
          tournament.comparisons().stream()
              .filter(comparison -> comparison.finished(method))
              .map(comparison -> comparison.result(method))
              .toList();
      List<String> cells = new ArrayList<>(List.of(method.label()));
      for (int column = 0; column < TuningText.HEADINGS.size() - 1; column++) {
        int at = column;
        List<String> values = results.stream().map(r -> TuningText.cells(r).get(at)).toList();
        cells.add(
            values.stream()
                .max(Comparator.comparingInt(value -> Collections.frequency(values, value)))
                .orElse("-"));
      }
      double used =
          results.stream()
              .mapToDouble(result -> 100.0 * result.peakCoreWords() / result.coreWords())
              .average()
              .orElse(Double.NaN);
      cells.add(results.isEmpty() ? "-" : Figures.fixed(used, 0) + "%");
      table.row(cells);
    }
    return table;
  }

  /**
   * The options of {@code compare} that repeat a run without the search. Those of {@code solve}
   * would not give a method the drives that it needs.
   */
  static List<String> arguments(Result result) {
    return TuningText.arguments(result.settings()).stream()
        .map(word -> word.equals("--method") ? "--methods" : word)
        .toList();
  }

  private static List<Block> single(Comparison comparison) {
    Table table = table();
    List<Block> repeats = new ArrayList<>();
    for (Method method : comparison.rules().byDrive()) {
      if (comparison.finished(method)) {
        Result result = comparison.result(method);
        table.row(
            Stream.concat(Stream.of(method.label()), TuningText.cells(result).stream()).toList());
        repeats.add(new Block.Code(String.join(" ", arguments(result))));
      }
    }
    if (repeats.isEmpty()) {
      return List.of();
    }
    long limit = comparison.entries().get(0).result().coreWords();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            "What each method chose, within "
                + Figures.count(limit)
                + " words of core. The batch of classic is its candidates."));
    blocks.add(table);
    blocks.add(
        new Block.Paragraph(
            "To repeat a run without the search, give compare the same problem and machine, and:"));
    blocks.addAll(repeats);
    return blocks;
  }

  private static Table table() {
    return new Table(
        "lr", Stream.concat(Stream.of("method"), TuningText.HEADINGS.stream()).toList());
  }
}
