package org.etatape.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormatsTest {
  @Test
  void markdownKeepsNamesAsText() {
    Table table = new Table("lr", "name", "n").row("a|*b*<i>[c](http://d) www.e", "-1");

    assertThat(Markdown.of(List.of(new Block.Paragraph("- x"), new Block.Paragraph("1. y"), table)))
        .isEqualTo(
            """
            \\- x

            1\\. y

            | name | n |
            |---|--:|
            | a\\|\\*b\\*\\<i\\>\\[c\\](http\\://d) www\\.e | -1 |
            """);
  }

  @Test
  void aWideTableIsContinuedBelowWithNothingLost() {
    List<String> cells = IntStream.range(0, 12).mapToObj(i -> "cell" + (100_000 + i)).toList();
    String text =
        PlainText.of(
            List.of(new Table("lr", Collections.nCopies(12, "heading")).group("g").row(cells)));

    assertThat(text).contains(cells);
    assertThat(text.lines()).allMatch(line -> line.length() <= 80);
    assertThat(text.lines().filter(line -> line.startsWith(cells.get(0)))).hasSize(3);
  }
}
