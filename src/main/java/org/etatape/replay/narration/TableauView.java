package org.etatape.replay.narration;

import java.util.ArrayList;
import java.util.List;
import org.etatape.replay.Replay;
import org.etatape.replay.tableau.TextbookTableau;
import org.etatape.text.Prose;
import org.etatape.text.Table;

/** A {@link TextbookTableau} as text, cut into bands of columns that fit the screen. */
public final class TableauView {
  private TableauView() {}

  /** Unless it is marked, the next pivot and its ratios are left for the class to find. */
  public static String of(Replay replay, int width, boolean marked) {
    TextbookTableau tableau = TextbookTableau.at(replay.timeline(), replay.position());
    return table(tableau, width, marked)
        + (marked ? Prose.wrap(tableau.next(), width) : "")
        + Prose.wrap(String.join(" ", tableau.notes()), width);
  }

  /** The cells alone. */
  public static String table(TextbookTableau tableau, int width, boolean marked) {
    int columns = tableau.columns().size();
    StringBuilder text = new StringBuilder();
    int first = 0;
    do {
      int end = Math.min(columns, first + 1);
      while (end < columns && fits(band(tableau, first, end + 1, marked), width)) {
        end++;
      }
      text.append(first == 0 ? "" : "\n").append(band(tableau, first, end, marked));
      first = end;
    } while (first < columns);
    return text.toString();
  }

  private static boolean fits(String table, int width) {
    return table.lines().allMatch(line -> line.length() <= width);
  }

  private static String band(TextbookTableau tableau, int first, int end, boolean marked) {
    int pivotColumn = marked ? tableau.pivotColumn() : -1;
    boolean ratios = !tableau.rowRatios().isEmpty() && first <= pivotColumn && pivotColumn < end;
    Table table = new Table("l" + "r".repeat(end - first + (ratios ? 2 : 1)) + "l");
    List<String> headings = cells("basic", "value", tableau.columns(), first, end, -1);
    headings.addAll(ratios ? List.of("ratio") : List.of());
    table.row(headings);
    for (int p = 0; p < tableau.rows().size(); p++) {
      TextbookTableau.Row row = tableau.rows().get(p);
      int mark = p == tableau.pivotRow() ? pivotColumn : -1;
      List<String> cells = cells(row.name(), row.value(), row.entries(), first, end, mark);
      cells.addAll(ratios ? List.of(tableau.rowRatios().get(p)) : List.of());
      cells.add(row.infeasible() ? "infeasible" : "");
      table.row(cells);
    }
    for (TextbookTableau.Row row : tableau.objectives()) {
      table.row(cells(row.name(), row.value(), row.entries(), first, end, -1));
    }
    if (marked && !tableau.columnRatios().isEmpty()) {
      table.row(cells("ratio", "", tableau.columnRatios(), first, end, -1));
    }
    return table.toString();
  }

  /** Every entry has room for a closing bracket, so that the marked one stays in line. */
  private static List<String> cells(
      String name, String value, List<String> entries, int first, int end, int mark) {
    List<String> cells = new ArrayList<>(List.of(name, value));
    for (int q = first; q < end; q++) {
      cells.add(q == mark ? "[" + entries.get(q) + "]" : entries.get(q) + " ");
    }
    return cells;
  }
}
