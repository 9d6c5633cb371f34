package org.etatape.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextInputTest {
  private static final String MARK = Character.toString(0xfeff);

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void encodingsAndLineEndsGiveTheSameLines(String charset, boolean marked) throws IOException {
    List<String> expected = List.of("crème €5", "", "\tend");
    for (String ending : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((marked ? MARK : "") + String.join(ending, expected)).getBytes(Charset.forName(charset));
      assertThat(lines(bytes)).isEqualTo(expected);
      assertThat(lines(gzip(bytes))).isEqualTo(expected);
    }
  }

  @Test
  void typesetCharactersBecomePlain() {
    String typed =
        "a" + (char) 0xa0 + "−1" + (char) 0x202f + "–2 ‘e" + (char) 0x301 + "’\n" + (char) 0x1a;
    assertThat(lines(typed.getBytes(UTF_8))).containsExactly("a -1 -2 'é'", "");
  }

  @Test
  void aWordProcessorsBreaksEndLines() {
    String text =
        "a" + (char) 0xb + "b" + (char) 0x2028 + "c" + (char) 0x2029 + "d" + (char) 0x85 + "e";
    assertThat(lines(text.getBytes(UTF_8))).containsExactly("a", "b", "c", "d", "e");
  }

  @Test
  void onlyAtTheEndIsAZeroByteText() {
    assertThat(lines("max 3x\nend\0".getBytes(UTF_8))).containsExactly("max 3x", "end");
    assertThatThrownBy(() -> lines("max 3x\n\0end".getBytes(UTF_8)))
        .hasMessageStartingWith("f:2: this is binary data");
  }

  @Test
  void aLineEndMayStraddleTwoReads() {
    assertThat(lines("é\r\n!\r\n".repeat(40_000).getBytes(UTF_8)))
        .hasSize(80_000)
        .containsOnly("é", "!");
    String line = "x".repeat(50_000);
    assertThat(lines((line + "\r").repeat(3).getBytes(UTF_8)))
        .isEqualTo(Collections.nCopies(3, line));
  }

  @Test
  void brokenGzipIsAnError() throws IOException {
    byte[] whole = gzip("one\ntwo\n".getBytes(UTF_8));
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> lines(cut)).hasMessageStartingWith("f: the gzip data is cut off");
    }
    whole[whole.length - 6] ^= 1;
    assertThatThrownBy(() -> lines(whole)).hasMessageStartingWith("f: the gzip data is damaged");
  }

  @Test
  void otherKindsOfFileAreNamed() {
    assertThatThrownBy(() -> lines(new byte[] {'P', 'K', 3, 4}))
        .hasMessageContaining("zip archive");
    assertThatThrownBy(() -> lines("{\\rtf1".getBytes(UTF_8))).hasMessageContaining("RTF");
    assertThatThrownBy(() -> lines(new byte[100])).hasMessageContaining("binary data");
  }

  @Test
  void limitsApplyAfterUnpacking() throws IOException {
    byte[] packed = gzip("x".repeat(TextInput.LONGEST_LINE + 1).getBytes(UTF_8));
    assertThatThrownBy(() -> lines(packed)).hasMessageContaining("limit of 2,000,000 characters");
    assertThatThrownBy(() -> TextInput.stream("f", new ByteArrayInputStream(packed)).readLine())
        .hasMessageStartingWith("f:1: the line is longer than the limit of 10,000,000");
  }

  private static List<String> lines(byte[] bytes) {
    return TextInput.lines("f", new ByteArrayInputStream(bytes));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
