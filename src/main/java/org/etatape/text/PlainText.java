package org.etatape.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etatape.io.Printable;

/** A report for a terminal of 80 columns. */
public final class PlainText {
  public static final int WIDTH = 80;

  private PlainText() {}

  public static String of(List<Block> blocks) {
    return Block.join(blocks, PlainText::of);
  }

  private static String of(Block block) {
    if (block instanceof Block.Heading heading) {
      String text = wrap(heading.text());
      return heading.level() == 1 ? text : text + "-".repeat(widest(text)) + "\n";
    } else if (block instanceof Block.Paragraph paragraph) {
      return wrap(paragraph.text());
    } else if (block instanceof Block.Finding finding) {
      return wrap(finding.text());
    } else if (block instanceof Block.Code code) {
      return "  " + Printable.of(code.text()) + "\n";
    }
    return table((Table) block);
  }

  private static String wrap(String text) {
    return Prose.wrap(text, WIDTH);
  }

  /** A table that is too wide is continued below, with its first column repeated. */
  private static String table(Table table) {
    List<String> parts = new ArrayList<>();
    int columns = table.headings().size();
    for (int from = 1, to; from < columns; from = to) {
      to = columns;
      while (to > from + 1 && widest(part(table, from, to)) > WIDTH) {
        to--;
      }
      // Rather than leave one column on its own, take its neighbour along.
      if (to == columns - 1 && to > from + 2) {
        to--;
      }
      parts.add(part(table, from, to));
    }
    return String.join("\n", parts);
  }

  private static String part(Table table, int from, int to) {
    int[] columns = IntStream.concat(IntStream.of(0), IntStream.range(from, to)).toArray();
    StringBuilder alignment = new StringBuilder();
    for (int column : columns) {
      alignment.append(table.isRightAligned(column) ? 'r' : 'l');
    }
    Table text = new Table(alignment.toString());
    List<List<String>> headings = headingLines(pick(table.headings(), columns));
    headings.forEach(text::row);
    table.groups().forEach(group -> group.rows().forEach(row -> text.row(pick(row, columns))));
    List<String> lines = new ArrayList<>(text.toString().lines().toList());
    int at = headings.size();
    for (Table.Group group : table.groups()) {
      if (!group.label().isEmpty()) {
        lines.add(at++, wrap("-- " + group.label()).stripTrailing());
      }
      at += group.rows().size();
    }
    return String.join("\n", lines) + "\n";
  }

  /**
   * Headings take two lines if any can be broken after a space or hyphen, to keep columns narrow.
   */
  private static List<List<String>> headingLines(List<String> headings) {
    List<String> upper = new ArrayList<>();
    List<String> lower = new ArrayList<>();
    for (String heading : headings) {
      int best = 0;
      for (int at = 1; at < heading.length(); at++) {
        boolean breaks = heading.charAt(at - 1) == ' ' || heading.charAt(at - 1) == '-';
        if (breaks && Math.abs(2 * at - heading.length()) < Math.abs(2 * best - heading.length())) {
          best = at;
        }
      }
      upper.add(heading.substring(0, best).strip());
      lower.add(heading.substring(best));
    }
    return upper.stream().allMatch(String::isEmpty) ? List.of(lower) : List.of(upper, lower);
  }

  private static List<String> pick(List<String> cells, int[] columns) {
    return Arrays.stream(columns).mapToObj(cells::get).toList();
  }

  private static int widest(String lines) {
    return lines.lines().mapToInt(String::length).max().orElse(0);
  }
}
