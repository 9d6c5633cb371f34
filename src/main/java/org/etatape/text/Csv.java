package org.etatape.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etatape.io.Printable;
import org.jspecify.annotations.Nullable;

/**
 * Records under a list of columns, written as RFC 4180 CSV in which a user's text stays text when a
 * spreadsheet opens it. The quoting is done here because Commons CSV does not compile for a
 * browser.
 *
 * @param rows each has a field for every column, and may have others
 */
public record Csv(List<String> columns, List<Fields> rows) {
  /** A spreadsheet takes a cell that starts with one of these for a formula, quoted or not. */
  private static final String FORMULA_SIGNS = "-=+@＝＋－＠";

  /** The names in a heading line such as {@code file,status}. */
  public static List<String> columns(String heading) {
    return List.of(heading.split(",", -1));
  }

  /** A record with every column empty, for a line that fills only a few. */
  public static Fields blank(List<String> columns) {
    Fields blank = new Fields();
    columns.forEach(column -> blank.add(column, ""));
    return blank;
  }

  public void write(Writer out) throws IOException {
    line(columns, out);
    for (Fields row : rows) {
      Map<String, @Nullable Object> values = row.values();
      List<String> cells = new ArrayList<>();
      for (String column : columns) {
        if (!values.containsKey(column)) {
          throw new IllegalArgumentException("a record has no field " + column);
        }
        cells.add(cell(values.get(column)));
      }
      line(cells, out);
    }
  }

  private static void line(List<String> cells, Writer out) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      // An empty first cell is quoted so that no line is blank.
      boolean quoted = cell.isEmpty() ? i == 0 : needsQuotes(cell);
      out.write(i == 0 ? "" : ",");
      out.write(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
    out.write('\n');
  }

  /** Some readers trim spaces, or take a leading # or ! for a comment. */
  private static boolean needsQuotes(String cell) {
    return cell.contains(",") || cell.contains("\"") || cell.charAt(0) <= '#' || cell.endsWith(" ");
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Figures.number(number, 15);
    } else if (value instanceof String text) {
      return guarded(Printable.of(text));
    }
    return value == null ? "" : value.toString();
  }

  /** Where the separator is a semicolon, a spreadsheet starts a new cell after each. */
  private static String guarded(String text) {
    StringBuilder guarded = new StringBuilder(isFormula(text, 0) ? "'" : "");
    for (int i = 0; i < text.length(); i++) {
      guarded.append(text.charAt(i));
      if (text.charAt(i) == ';') {
        int start = i + 1;
        while (text.startsWith("\"", start)) {
          start++;
        }
        guarded.append(isFormula(text, start) ? "'" : "");
      }
    }
    return guarded.toString();
  }

  private static boolean isFormula(String text, int start) {
    int at = start;
    while (at < text.length() && Character.isSpaceChar(text.charAt(at))) {
      at++;
    }
    return at < text.length() && FORMULA_SIGNS.indexOf(text.charAt(at)) >= 0;
  }
}
