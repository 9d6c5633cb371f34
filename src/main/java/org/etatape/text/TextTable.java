package org.etatape.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etatape.io.Printable;
import org.jline.utils.WCWidth;

/** A table for a terminal. Cells are made printable, so they may hold the user's text. */
public final class TextTable {
  /** One long name should not push every other row across the screen. */
  private static final int WIDEST_COLUMN = 48;

  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes an {@code l} or {@code r} for each column, and the headings, if any. */
  public TextTable(String alignment, String... headings) {
    this.alignment = alignment;
    if (headings.length > 0) {
      row(headings);
    }
  }

  public TextTable row(String... cells) {
    return row(Arrays.asList(cells));
  }

  public TextTable row(List<String> cells) {
    List<String> printable = new ArrayList<>();
    for (String cell : cells) {
      printable.add(Printable.of(cell));
    }
    rows.add(printable);
    return this;
  }

  /** The lines, each ended by a newline. */
  @Override
  public String toString() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], Math.min(WIDEST_COLUMN, width(row.get(c))));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String cell = row.get(c);
        String padding = " ".repeat(Math.max(0, widths[c] - width(cell)));
        line.append(alignment.charAt(c) == 'r' ? padding + cell : cell + padding).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static int width(String cell) {
    int width = 0;
    for (int i = 0; i < cell.length(); i += Character.charCount(cell.codePointAt(i))) {
      int point = cell.codePointAt(i);
      width += point < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(point));
    }
    return width;
  }
}
