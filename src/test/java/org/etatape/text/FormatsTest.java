package org.etatape.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private static String csv(Object... cells) throws IOException {
    StringWriter out = new StringWriter();
    new Csv(out).line(List.of(cells));
    return out.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1"})
  void aNameIsNeverAFormula(String name) throws IOException {
    assertThat(csv("x", name)).isEqualTo("x,'" + name + "\n");
  }

  @Test
  void csvKeepsNumbersAsNumbers() throws IOException {
    assertThat(csv(-1.5, 1234567L, Double.NaN, "a,\"b\"", "a;=1", "a\nb"))
        .isEqualTo("-1.5,1234567,,\"a,\"\"b\"\"\",a;'=1,a<U+000A>b\n");
  }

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
