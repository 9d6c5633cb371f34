package org.etatape.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.etatape.format.ProblemReader.Format;
import org.etatape.io.InputException;
import org.etatape.lp.Inspection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file, the outcome is a problem or a clear error. */
class DamagedFilesTest {
  private static final String LP =
      """
      \\* mill *\\
      Maximize
       z: 3 x + 2.5e1 y - w + 4
      Subject To
       a: x + 2 y
          - w <= 40
       -1 <= x - y + 1 <= 8
       c: 3 * w >= -2
      Bounds
       -inf <= w <= 5
       y free
      Binary
       x
      End""";

  private static final String FREE =
      """
      *SENSE:Maximize
      NAME mill
      OBJSENSE
       MAX
      OBJNAME z
      ROWS
       N z
       L a
       E b
      COLUMNS
       m 'MARKER' 'INTORG'
       x z 3 a 1
       m 'MARKER' 'INTEND'
       y a 2.5D1 b -1 $ remark
      RHS
       r a 40 z 4
      RANGES
       g b -3
      BOUNDS
       UP u x -5
       FR u y
      ENDATA""";

  private static final String FIXED =
      """
      NAME          MILL
      ROWS
       N  NET COST
       G  DAY 1
      COLUMNS
          MILL A    NET COST           1.5   DAY 1                2
          MILL B    NET COST             4
                    DAY 1                3
      RHS
                    DAY 1               12
      BOUNDS
       UP MY SET    MILL A               9
      ENDATA""";

  private static final String LINDO =
      """
      TITLE Mill ! week 3
      MAX 3 X + 2.5E1 Y - 2E1
      SUBJECT TO
      2) X + 2 Y
         - E1 <= 40 ! hours
      WOOD) x - y > -1  3 E1 = 2
      END""";

  private static final String LINDO_STATEMENTS = LINDO + "\nFREE Y\nSUB X 5\nSLB E1 -2\nINT 1";

  private static final String LP_SOLVE =
      """
      /* mill
       * week 3 */
      max: 3 x + 2.5e1 y - w + 4;
      a: x + 2 y - w <= 40; // hours
      a: >= 2;
      -1 <= x - y + 1 <= 8;
      3 * w + 1 >= x - 2;
      -2 w >= -10; y >= -1e30;
      int x, y;
      free w;""";

  private static final List<String> PIECES =
      List.of(
          "\n",
          " ",
          "\t",
          "\r",
          "\f",
          "\u000b",
          "\u001b[2J",
          "\u009b",
          "\0",
          "*",
          "\\",
          "$",
          ":",
          "-",
          "+",
          ".",
          ",",
          "<=",
          "=",
          "[",
          "(",
          "e",
          "d",
          "1e308",
          "9e29",
          "1e-320",
          "-1e30",
          "inf",
          "NaN",
          "free",
          "'MARKER'",
          "\nEnd\n",
          "\nst\n",
          "\nBounds\n",
          "\nmin\n",
          "\nROWS\n",
          "\nRHS\n",
          "\nNAME",
          "\nENDATA\n",
          "!",
          ")",
          ";",
          "/*",
          "*/",
          "//",
          "::",
          "\nSUB ",
          "\nTITLE",
          "\nsos1\n",
          "ÿ");

  @ParameterizedTest
  @ValueSource(
      strings = {
        LP,
        FREE,
        FIXED,
        LINDO,
        "Maximize\n 3x + 2y\nSubject To\n x + y <= 4\n x >= 0\nBounds\n y free\n x >= 0\nEnd",
        "Maximize\n gain: 3 (tin)\nSubject To\n (tin) <= 4\nEnd",
        "max 3x + 2y\nst\n c1: x + y <= 4 c2: x >= 0\n c3: y >= 0\nend"
      })
  void everyCutIsAnError(String text) {
    Texts.read(text);
    for (int length = 0; length < text.length(); length++) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> Texts.read(cut), "%s", cut).isInstanceOf(InputException.class);
    }
  }

  /** This format has no last word, so a cut between statements cannot be seen. */
  @Test
  void everyCutWithinAStatementOfLpSolveIsAnError() {
    for (int length = 0; length < LP_SOLVE.length(); length++) {
      String cut = LP_SOLVE.substring(0, length);
      if (!cut.replaceAll("//.*", "").strip().endsWith(";")) {
        assertThatThrownBy(() -> Texts.read(cut), "%s", cut).isInstanceOf(InputException.class);
      }
    }
  }

  /** The checksums are made to fit, or they would stop nearly every mutant. */
  @Test
  void packedMutantsAreReadOrRefusedClearly() {
    String body =
        String.join("\n", NetlibPacker.lines(Texts.read(FREE.replace("OBJSENSE\n MAX\n", ""))));
    checkMutants(body, mutant -> NetlibPacker.sealed(List.of(mutant.split("\n", -1))), 200);
  }

  @ParameterizedTest
  @ValueSource(strings = {LP, FREE, FIXED, LINDO_STATEMENTS, LP_SOLVE})
  void mutantsAreReadOrRefusedClearly(String text) {
    checkMutants(text, UnaryOperator.identity(), 50);
  }

  private static void checkMutants(String text, UnaryOperator<String> finish, int rarestRead) {
    ProblemReader.standard()
        .read("f", new ByteArrayInputStream(finish.apply(text).getBytes(ISO_8859_1)));
    Random random = new Random(1973);
    List<Format> formats = List.of(Format.values());
    int read = 0;
    int trials = Integer.getInteger("mutants", 10_000);
    for (int trial = 0; trial < trials; trial++) {
      String mutant = finish.apply(mutate(text, random));
      List<String> messages = new ArrayList<>();
      Format format = trial % 4 > 0 ? Format.AUTO : formats.get(random.nextInt(formats.size()));
      ProblemReader reader =
          ProblemReader.standard().withFormat(format).withWarnings(messages::add);
      try {
        Inspection.of(reader.read("f", new ByteArrayInputStream(mutant.getBytes(ISO_8859_1))));
        read++;
      } catch (InputException e) {
        messages.add(e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError(mutant, e);
      }
      for (String message : messages) {
        assertThat(message).as(mutant).matches("f(:\\d+)?: \\P{Cc}+(\n    \\P{Cc}+)?");
      }
    }
    assertThat(read).as("mutants that still read").isBetween(trials / rarestRead, trials / 2);
  }

  private static String mutate(String text, Random random) {
    StringBuilder mutant = new StringBuilder(text);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(mutant.length());
      int end = Math.min(mutant.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 30));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(5)) {
        case 0 -> mutant.delete(at, end);
        case 1 -> mutant.insert(at, piece);
        case 2 -> mutant.replace(at, end, piece);
        case 3 -> mutant.insert(random.nextInt(mutant.length()), mutant.substring(at, end));
        default -> mutant.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return mutant.toString();
  }
}
