package org.etatape.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.etatape.lp.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
  private final ProblemReader reader = ProblemReader.standard();
  @TempDir Path folder;

  @Test
  void contentDecidesTheFormatAndTheFileLendsItsName() throws Exception {
    Path file = Files.writeString(folder.resolve("week.2.MPS.txt"), "max\nx\nEnd");
    assertThat(reader.open(file.toString()).name()).isEqualTo("week.2");
  }

  @Test
  void missingFilesGetASuggestion() throws Exception {
    Path file = Files.writeString(folder.resolve("plan.mps.gz"), "");
    assertThatThrownBy(() -> reader.open(folder + "/plan.mps"))
        .hasMessageEndingWith("Did you mean " + file + "?");
    assertThatThrownBy(() -> reader.open("wrokshop"))
        .hasMessageEndingWith("Did you mean workshop?");
    assertThatThrownBy(() -> reader.open("diet.mps")).hasMessageEndingWith("Did you mean diet?");
    assertThatThrownBy(() -> reader.open("zzz"))
        .hasMessageContaining("The examples are workshop, ");
    assertThatThrownBy(() -> reader.open(folder.toString()))
        .hasMessageEndingWith("is a folder, not a file");
    assertThatThrownBy(() -> reader.read(file)).hasMessageContaining("empty");
  }

  @Test
  void aGuessAtTheEncodingIsAnnounced() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("p.lp"), "max\ncrème – €\nEnd", Charset.forName("windows-1252"));
    List<String> warnings = new ArrayList<>();
    assertThat(Texts.describe(reader.withWarnings(warnings::add).read(file)))
        .isEqualTo("max 0; crème=1[0,inf]; €=-1[0,inf]");
    assertThat(warnings).singleElement().asString().contains(":2: not UTF-8");
    Files.writeString(file, "max\ncrème\nEnd", UTF_8);
    reader.withWarnings(warnings::add).read(file);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void keywordsSurviveATurkishLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(Texts.describe(Texts.read("MINIMIZE|x|BINARIES|x|END")))
          .isEqualTo("min 0; x=1[0,1]");
      assertThat(Texts.describe(Texts.read("rows|n z|columns|x z 1|bounds|mi x|endata")))
          .isEqualTo("min 0; x=1[-inf,inf]");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void limitsOnSizeAreNamed() {
    assertThatThrownBy(() -> Texts.read("min|" + "x".repeat(256) + "|End"))
        .hasMessageContaining("limit of 255 characters");
    assertThatThrownBy(() -> Texts.read("min|st|" + "x<1|".repeat(200_001) + "End"))
        .hasMessageStartingWith("f:200003: the problem has more than the limit of 200,000 rows");
    assertThatThrownBy(() -> Texts.read("min|st|" + "+x".repeat(3_000_001) + "<1|End"))
        .hasMessageContaining("limit of 3,000,000 coefficients");
  }

  @Test
  void theLimitsHoldInEveryFormat() {
    String name = "x".repeat(256);
    for (String text :
        List.of(
            "!|min " + name + "|end",
            "min: " + name + ";",
            NetlibPacker.sealed(List.of("NAME p", "1 0 0 0 0 0 0 0", "0 0 0", "L" + name)))) {
      assertThatThrownBy(() -> Texts.read(text)).hasMessageContaining("limit of 255 characters");
    }
    for (String text :
        List.of("!|min x st|" + "x<1 ".repeat(200_001) + "end", "min:;" + "x<y;".repeat(200_001))) {
      assertThatThrownBy(() -> Texts.read(text)).hasMessageContaining("limit of 200,000 rows");
    }
    assertThatThrownBy(() -> Texts.read("min:" + "+1".repeat(3_000_001) + ";"))
        .hasMessageContaining("limit of 3,000,000 costs and constants");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "! café|MIN 2 crème − b|ST|r) crème ≥ 3|END|SUB b 4",
        "/* café */|min: 2\u00a0crème − b;|r: crème ≥ 3;|b <= 4;",
        "packed"
      })
  void everyFormatIsReadInEveryEncoding(String sample) throws IOException {
    Problem meant = Texts.read("min|2 crème - b|st|r: crème >= 3|Bounds|b <= 4|End");
    String text = sample.equals("packed") ? NetlibPacker.text(meant) : sample.replace('|', '\n');
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      for (String end : List.of("\n", "\r\n", "\r", " \n\n")) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = end.equals("\n") ? new GZIPOutputStream(bytes) : bytes) {
          out.write(("\ufeff" + text.replace("\n", end)).getBytes(charset));
        }
        assertThat(Texts.describe(reader.read("f", new ByteArrayInputStream(bytes.toByteArray()))))
            .isEqualTo(Texts.describe(meant));
      }
    }
  }
}
