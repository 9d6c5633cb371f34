package org.etatape.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsTest {
  private static String csv(String heading, Fields row) throws IOException {
    StringWriter out = new StringWriter();
    new Csv(Csv.columns(heading), List.of(row)).write(out);
    assertThat(out.toString()).startsWith(heading + "\n");
    return out.toString().substring(heading.length() + 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\u00a0=1", "＝1"})
  void aNameIsNeverAFormula(String name) throws IOException {
    assertThat(csv("a", new Fields().add("a", name))).isEqualTo("'" + name + "\n");
  }

  @Test
  void csvKeepsNumbersAsNumbersInTheOrderOfItsColumns() throws IOException {
    Fields row =
        new Fields()
            .add("unused", true)
            .add("b", 1234567)
            .add("a", -1.5)
            .add("c", Double.NaN)
            .add("d", "a,\"b\"")
            .add("e", "a;=1;\" @")
            .add("f", "a\nb");

    assertThat(csv("a,b,c,d,e,f", row))
        .isEqualTo("-1.5,1234567,,\"a,\"\"b\"\"\",\"a;'=1;'\"\" @\",a<U+000A>b\n");
  }

  @Test
  void aColumnThatNoFieldFillsIsAFault() {
    assertThatThrownBy(() -> csv("rewinds", new Fields().add("rewind", 1)))
        .hasMessageContaining("rewinds");
  }

  @Test
  void csvIsQuotedAsCommonsCsvQuotesIt() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      String a = text(random);
      String b = text(random);

      assertThat(csv("a,b", new Fields().add("a", a).add("b", b)))
          .isEqualTo(CSVFormat.RFC4180.format(a, b) + "\n");
    }
  }

  private static String text(Random random) {
    String letters = "aη ,\"#!$;'\\";
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(4), 0, letters.length())
        .forEach(i -> text.append(letters.charAt(i)));
    return text.toString();
  }

  @Test
  void jsonKeepsOrderAndWritesNullForAFigureThatDoesNotExist() throws IOException {
    Fields record =
        new Fields()
            .add("z", 3)
            .add("a", Double.POSITIVE_INFINITY)
            .add("list", List.of(1, 2.0, Double.NaN, new Fields().add("on", true)))
            .add("name", "</script>\u009b");
    StringWriter out = new StringWriter();
    Json.write(record, out);

    assertThat(Json.compact(record))
        .startsWith("{\"z\":3,\"a\":null,\"list\":[1,2.0,null,{\"on\":true}],")
        .doesNotContain("<");
    assertThat(out.toString()).contains("\"</script>\\u009b\"").endsWith("}\n");
    assertThat(JsonParser.parseString(out.toString()))
        .isEqualTo(JsonParser.parseString(Json.compact(record)));
  }
}
