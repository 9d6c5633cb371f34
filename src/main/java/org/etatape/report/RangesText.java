package org.etatape.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.etatape.lp.Problem;
import org.etatape.lp.Ranges;
import org.etatape.lp.Ranges.Range;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.machine.NumberFormat;
import org.etatape.machine.Purpose;
import org.etatape.machine.Tally;
import org.etatape.run.Result;
import org.etatape.text.Block;
import org.etatape.text.Figures;
import org.etatape.text.Table;

/** The answer of a solve with its ranges, for people. */
public final class RangesText {
  private static final String NO_END = "no limit";

  private RangesText() {}

  /** For a terminal. */
  public static String of(Result result) {
    return AnswerText.plain(blocks(result)).stripLeading();
  }

  /** Both tables with their notes, or else why a solve has no ranges. */
  static List<Block> blocks(Result result) {
    if (result.ranges().isEmpty()) {
      return List.of(
          new Block.Paragraph(
              result.status() == Status.OPTIMAL
                  ? "There are no ranges, because the machine left this answer's basis in search of"
                      + " an exact proof."
                  : "There are no ranges, because only an optimum has them."));
    }
    List<Block> blocks = new ArrayList<>(List.of(columns(result), rows(result)));
    notes(result).forEach(note -> blocks.add(new Block.Paragraph(note)));
    return blocks;
  }

  /** Each column's value and reduced cost, and its cost between the ends of its range. */
  private static Table columns(Result result) {
    Solution solution = result.solution().orElseThrow();
    List<Range> ranges = result.ranges().orElseThrow().costs();
    Table table = new Table("lr", "column", "value", "reduced cost", "cost", "from", "to");
    for (int j = 0; j < ranges.size(); j++) {
      String name = result.problem().columnName(j);
      table.row(cells(name, solution.value(j), solution.reducedCost(j), ranges.get(j)));
    }
    return table;
  }

  /** Each row's activity and dual, and the same for its limit. */
  private static Table rows(Result result) {
    Solution solution = result.solution().orElseThrow();
    List<Range> ranges = result.ranges().orElseThrow().limits();
    Table table = new Table("lr", "row", "activity", "dual", "limit", "from", "to");
    for (int i = 0; i < ranges.size(); i++) {
      String name = result.problem().rowName(i);
      table.row(cells(name, solution.activity(i), solution.dual(i), ranges.get(i)));
    }
    return table;
  }

  /** How to read the tables, whether the optimum is unique, and what the ranges cost. */
  private static List<String> notes(Result result) {
    Ranges ranges = result.ranges().orElseThrow();
    NumberFormat format = result.settings().effectiveMachine().arithmetic();
    Tally work = result.ledger().ofPurpose(Purpose.RANGE);
    List<String> notes = new ArrayList<>();
    notes.add(
        "The basis stays optimal while any one cost or limit stays in its range."
            + (hasTwoLimits(result.problem()) ? " The two limits of a row move together." : "")
            + (format == NumberFormat.IEEE64
                ? ""
                : " The ranges carry the rounding of " + format.label() + "."));
    notes.add(
        switch (ranges.uniqueness()) {
          case UNIQUE -> "The optimum is unique.";
          case NOT_UNIQUE -> "The optimum is not unique: other values reach the same objective.";
          case UNKNOWN -> "This basis cannot tell whether the optimum is unique.";
        });
    notes.add(
        "The ranges took "
            + Figures.counted(work.rewinds(), "rewind")
            + " and "
            + Figures.duration(work.seconds())
            + " of simulated time.");
    return notes;
  }

  private static boolean hasTwoLimits(Problem problem) {
    return IntStream.range(0, problem.rowCount())
        .mapToDouble(i -> problem.rowUpper(i) - problem.rowLower(i))
        .anyMatch(width -> width > 0 && Double.isFinite(width));
  }

  private static List<String> cells(String name, double amount, double rate, Range range) {
    return List.of(
        name,
        Figures.number(amount),
        Figures.number(rate),
        Figures.number(range.given()),
        end(range.low()),
        end(range.high()));
  }

  private static String end(double value) {
    return Double.isInfinite(value) ? NO_END : Figures.number(value);
  }
}
