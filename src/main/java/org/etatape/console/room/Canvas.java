package org.etatape.console.room;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.etatape.io.Printable;

/** A grid of characters. Whatever is drawn is made printable, and cut off at the edge. */
public final class Canvas {
  /** A stretch of one line in one ink. */
  public record Span(String text, Ink ink) {}

  private final String[][] cells;
  private final Ink[][] inks;
  private final int left;
  private final int top;
  private final int width;
  private final int height;

  public Canvas(int width, int height) {
    this(new String[height][width], new Ink[height][width], 0, 0, width, height);
    for (int y = 0; y < height; y++) {
      Arrays.fill(cells[y], " ");
      Arrays.fill(inks[y], Ink.PLAIN);
    }
  }

  private Canvas(String[][] cells, Ink[][] inks, int left, int top, int width, int height) {
    this.cells = cells;
    this.inks = inks;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** A window on to this canvas, with its own origin and edges. */
  Canvas part(int x, int y, int columns, int rows) {
    return new Canvas(
        cells,
        inks,
        left + x,
        top + y,
        Math.max(0, Math.min(columns, width - x)),
        Math.max(0, Math.min(rows, height - y)));
  }

  /** Draws text, and returns the column after it. */
  int put(int x, int y, String text, Ink ink) {
    int at = x;
    for (int point : Printable.of(text).codePoints().toArray()) {
      int cellsWide = point < 0x300 ? 1 : Math.max(0, org.jline.utils.WCWidth.wcwidth(point));
      if (y >= 0 && y < height && at >= 0 && at + cellsWide <= width) {
        for (int k = 0; k < cellsWide; k++) {
          cells[top + y][left + at + k] = k == 0 ? Character.toString(point) : "";
          inks[top + y][left + at + k] = ink;
        }
      }
      at += cellsWide;
    }
    return at;
  }

  /** Draws our own text against the right edge. */
  void putRight(int y, String text, Ink ink) {
    put(width - text.length(), y, text, ink);
  }

  public List<Span> line(int y) {
    List<Span> spans = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int x = left; x < left + width; x++) {
      text.append(cells[top + y][x]);
      if (x + 1 == left + width || inks[top + y][x + 1] != inks[top + y][x]) {
        spans.add(new Span(text.toString(), inks[top + y][x]));
        text.setLength(0);
      }
    }
    return spans;
  }

  /** The characters alone, without trailing space. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int y = 0; y < height; y++) {
      text.append(line(y).stream().map(Span::text).collect(Collectors.joining()).stripTrailing())
          .append('\n');
    }
    return text.toString().stripTrailing() + "\n";
  }
}
