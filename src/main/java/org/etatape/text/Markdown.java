package org.etatape.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etatape.io.Printable;

/** A report as GitHub's Markdown. No name from a user's file can become markup or a link. */
public final class Markdown {
  /** Inline markup, and the punctuation by which bare addresses are recognised. */
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|&~#$@]|:(?=\\S)|(?<=(?i:www))\\.");

  /** What would start a list or underline a heading. */
  private static final Pattern LINE_START = Pattern.compile("^(\\d*)([-+=]|(?<=\\d)[.)](?= ))");

  private Markdown() {}

  public static String of(List<Block> blocks) {
    return Block.join(blocks, Markdown::of);
  }

  private static String of(Block block) {
    if (block instanceof Block.Heading heading) {
      return "#".repeat(heading.level()) + " " + escape(heading.text()) + "\n";
    } else if (block instanceof Block.Paragraph paragraph) {
      return LINE_START.matcher(escape(paragraph.text())).replaceFirst("$1\\\\$2") + "\n";
    } else if (block instanceof Block.Finding finding) {
      return "**" + escape(finding.text()) + "**\n";
    } else if (block instanceof Block.Code code) {
      return "    " + Printable.of(code.text()) + "\n";
    }
    return table((Table) block);
  }

  private static String table(Table table) {
    StringBuilder text = new StringBuilder(row(table.headings())).append('|');
    for (int column = 0; column < table.headings().size(); column++) {
      text.append(table.isRightAligned(column) ? "--:|" : "---|");
    }
    text.append('\n');
    for (Table.Group group : table.groups()) {
      if (!group.label().isEmpty()) {
        text.append("| *").append(escape(group.label())).append("* |");
        text.append(" |".repeat(table.headings().size() - 1)).append('\n');
      }
      group.rows().forEach(cells -> text.append(row(cells)));
    }
    return text.toString();
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String escape(String text) {
    return MARKUP.matcher(Printable.of(text).strip()).replaceAll("\\\\$0");
  }
}
