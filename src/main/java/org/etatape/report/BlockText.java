package org.etatape.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.etatape.inverse.file.Content;
import org.etatape.inverse.file.DecodedBlock;
import org.etatape.io.Printable;
import org.etatape.lp.Problem;
import org.etatape.text.Figures;
import org.etatape.text.Table;
import org.jspecify.annotations.Nullable;

/** What one of our blocks holds, in words and tables. */
public final class BlockText {
  private BlockText() {}

  /** Such as "eta: 12 factors, 80 numbers". */
  public static String summary(DecodedBlock block) {
    List<DecodedBlock.Part> parts = block.parts();
    boolean factors = block.content().holdsFactors();
    long numbers =
        parts.stream()
            .mapToLong(part -> part.entries().size() + (factors && !part.continues() ? 1 : 0))
            .sum();
    String noun = factors ? "factor" : block.content() == Content.MATRIX ? "column" : "row";
    boolean runsOn = !parts.isEmpty() && parts.get(parts.size() - 1).continues();
    return Figures.counted(parts.size(), noun)
        + ", "
        + Figures.counted(numbers, "number")
        + (runsOn ? ", last one split" : "");
  }

  /** Names a place in a vector of this file: a row for A and η, a column for Aᵀ and η′. */
  public static IntFunction<String> places(Content content, @Nullable Problem problem) {
    return index -> content.isIndexedByRow() ? row(problem, index) : column(problem, index);
  }

  /** A vector under a heading, with the names of the problem's rows and columns if it is known. */
  public static String part(Content content, DecodedBlock.Part part, @Nullable Problem problem) {
    IntFunction<String> places = places(content, problem);
    return Printable.of(heading(content, part.owner(), problem))
        + "\n"
        + entries(content, part, places);
  }

  /** A vector's numbers in order of place, indented. */
  public static String entries(
      Content content, DecodedBlock.Part part, IntFunction<String> places) {
    Map<Integer, List<String>> lines = new TreeMap<>();
    for (int k = 0; k < part.entries().size(); k++) {
      int index = part.entries().index(k);
      lines.put(index, List.of("", places.apply(index), number(part.entries().value(k))));
    }
    if (content.holdsFactors() && !part.continues()) {
      lines.put(
          part.owner(), List.of("", places.apply(part.owner()), number(part.pivot()), "= 1/pivot"));
    }
    Table table = new Table("llrl");
    lines.values().forEach(table::row);
    return table + (part.continues() ? "  (it runs on into the next block)\n" : "");
  }

  private static String number(double value) {
    return Figures.number(value, 7);
  }

  private static String heading(Content content, int owner, @Nullable Problem problem) {
    if (content.holdsFactors()) {
      return "factor with its pivot at " + places(content, problem).apply(owner);
    } else if (problem == null) {
      return (content == Content.MATRIX ? "column " : "row ") + (owner + 1L);
    } else if (content == Content.MATRIX) {
      int n = problem.columnCount();
      return owner < n
          ? "column " + column(problem, owner)
          : "unit column for row " + row(problem, owner - n);
    }
    int m = problem.rowCount();
    return owner < m
        ? "row " + row(problem, owner)
        : "negative unit row for column " + column(problem, owner - m);
  }

  private static String row(@Nullable Problem problem, int i) {
    return problem != null && i >= 0 && i < problem.rowCount()
        ? problem.rowName(i)
        : "row " + (i + 1L);
  }

  private static String column(@Nullable Problem problem, int j) {
    return problem != null && j >= 0 && j < problem.columnCount()
        ? problem.columnName(j)
        : "column " + (j + 1L);
  }
}
