package org.etatape.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.etatape.format.Texts.describe;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackedReadingTest {
  private static final Problem WORKS = ProblemReader.standard().withSense(false).open("works");

  /** A bar is one of the digits, so this cannot go through {@link Texts#read}. */
  private static Problem read(String text) {
    return ProblemReader.standard().read("f", new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void netlibsOwnFileIsItsPlainOneEntryForEntry() {
    ProblemReader reader = ProblemReader.standard();
    Problem packed = reader.read(Needs.shared("dialects/afiro.packed"));
    assertThat(packed.name()).isEqualTo("AFIRO");
    assertThat(describe(packed))
        .isEqualTo(describe(reader.read(Needs.shared("netlib/afiro.mps.gz"))));
  }

  /** The tests' packer must agree with Netlib's, or the tests that use it would prove little. */
  @Test
  void theChecksumsThatTheTestsMakeAreNetlibs() throws IOException {
    String text = Files.readString(Needs.shared("dialects/afiro.packed")).substring(1);
    List<String> lines = text.lines().toList();
    assertThat(NetlibPacker.sealed(lines.subList(0, lines.size() - 1))).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forplan", "boeing1", "e226", "stair", "scsd1"})
  void rangesBoundsAndNamesWithSpacesSurvive(String name) {
    Problem problem = ProblemReader.standard().read(Needs.shared("netlib/" + name + ".mps.gz"));
    assertThat(describe(read(NetlibPacker.text(problem)))).isEqualTo(describe(problem));
  }

  @Test
  void numbersOfEveryForm() {
    Problem problem =
        Texts.read(
            "min|5 a - 6 b + 275 c + 999999 d - .5 e + 1e-20 f + 7e25 g + 123456.789012 h"
                + " - .10000000001 i|st|-2 <= a <= 3|Bounds|a free|-inf <= b <= 4|c = 2|End");
    assertThat(describe(read(NetlibPacker.text(problem)))).isEqualTo(describe(problem));
  }

  @Test
  void aChangedLineIsNamedAndALostOneIsNoticed() {
    List<String> lines = NetlibPacker.text(WORKS).lines().toList();
    assertThat(lines).hasSizeGreaterThan(200);
    for (int i = 3; i < lines.size(); i += 5) {
      List<String> changed = new ArrayList<>(lines);
      String line = changed.remove(i);
      String lost = String.join("\n", changed);
      assertThatThrownBy(() -> read(lost)).hasMessageContaining("damaged");
      if (!line.startsWith(" ")) {
        int last = line.length() - 1;
        changed.add(i, line.substring(0, last) + (line.endsWith("A") ? "B" : "A"));
        assertThatThrownBy(() -> read(String.join("\n", changed)))
            .hasMessageStartingWith("f:" + (i + 1) + ": ")
            .hasMessageContaining("checksum");
      }
    }
  }

  @Test
  void everyCutIsAnError() {
    String text = NetlibPacker.text(ProblemReader.standard().open("diet")).strip();
    for (int length = 0; length < text.length(); length++) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> read(cut), "%s", cut).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aHeaderIsSkippedButASecondProblemIsRefused() {
    String text = NetlibPacker.text(WORKS);
    assertThat(describe(read("From netlib, with thanks\n\n" + text))).isEqualTo(describe(WORKS));
    assertThatThrownBy(() -> read(text + text)).hasMessageContaining("a second problem");
  }
}
