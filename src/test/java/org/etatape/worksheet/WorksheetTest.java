package org.etatape.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.Fraction;
import org.apache.commons.math3.fraction.FractionFormat;
import org.etatape.cli.Cli;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.replay.tableau.TextbookTableau;
import org.etatape.replay.trace.VectorTrace;
import org.etatape.run.Solver;
import org.etatape.text.ShortNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorksheetTest {
  /** By the sheet's rules, pivot k rewinds both files once, or η once and then k − 1 times. */
  @ParameterizedTest
  @ValueSource(longs = {4, -7, Long.MAX_VALUE})
  void theKeyHasTheCountsThatTheSheetsRulesGive(long seed) {
    Worksheet sheet = new Worksheet(seed);
    assertThat(sheet.text(true).replaceAll(" +", " "))
        .contains(" forward 2 2 2 2 8\n", " backward-rewind 1 2 3 4 10\n")
        .doesNotContain("___");
    assertThat(sheet.text(false))
        .contains("___")
        .doesNotContain("t = ", "sum = ", "ratio\n  slack", "k(k+1)");
    assertThat((sheet.text(false) + sheet.text(true)).lines())
        .allMatch(line -> line.matches("[ -~]{0,79}"));
  }

  /** The tableau is found by elimination on the host, and so is independent of the factors. */
  @Test
  void bothWaysGiveTheTableausRow() {
    for (long seed = 3; seed < 6; seed++) {
      Exercise exercise = Exercise.of(seed);
      TextbookTableau tableau = Exercise.tableau(exercise.forward(), Exercise.PIVOTS - 1);
      for (VectorTrace row :
          List.of(exercise.row(exercise.forward()), exercise.row(exercise.backward()))) {
        double[] found = row.vectorAfter(row.last());
        assertThat(IntStream.range(0, found.length).mapToObj(q -> ShortNumber.of(found[q])))
            .containsExactlyElementsOf(tableau.rows().get(tableau.pivotRow()).entries());
      }
    }
  }

  @Test
  void theCommandPrintsTheSheetOrItsKey(@TempDir Path folder) {
    Worksheet sheet = new Worksheet(4);
    assertThat(Cli.run("worksheet", "--seed", 4).out()).isEqualTo(sheet.text(false));
    assertThat(Cli.run("worksheet", "--seed", 4, "--answers").out()).isEqualTo(sheet.text(true));
    assertThat(Cli.run("worksheet", "--seed", 4, "--html").out()).isEqualTo(sheet.page(false));
    Path key = folder.resolve("key.html");
    assertThat(Cli.run("worksheet", "--html", key, "--answers", "--seed", 4).out()).isEmpty();
    assertThat(key).content(UTF_8).isEqualTo(sheet.page(true));
    assertThat(Cli.run("worksheet", "--problem", "--html").status()).isEqualTo(2);
    assertThat(Cli.run("worksheet", "--answers", "--problem").status()).isEqualTo(2);
    assertThat(Cli.run("worksheet", "--seed", "seven").status()).isEqualTo(2);
  }

  @Test
  void eachSeedKeepsTheProblemOfTheRelease() throws IOException {
    String frozen =
        Files.readString(Path.of("src/test/resources/org/etatape/frozen/worksheets-3d96af3.txt"));
    StringBuilder today = new StringBuilder();
    for (String line : frozen.lines().filter(line -> line.startsWith("seed ")).toList()) {
      today.append(line + "\n" + new Worksheet(Long.parseLong(line.substring(5))).problem());
    }
    assertThat(today.toString()).isNotEmpty().isEqualTo(frozen);
  }

  /** The rule as the sheet words it, applied to the key's own text in exact fractions. */
  @Test
  void theStatedExchangeRuleTurnsEachTableauOfTheKeyIntoTheNext() {
    List<String> lines = new Worksheet(7).text(true).lines().map(String::strip).toList();
    for (int k = 1; k <= Exercise.PIVOTS; k++) {
      List<String> before = cells(lines, k == 1 ? "At the start" : "After pivot " + (k - 1));
      List<String> after = cells(lines, "After pivot " + k);
      int pivot = IntStream.range(0, 20).filter(at -> before.get(at).startsWith("[")).sum();
      Fraction p = fraction(before.get(pivot));
      for (int at = 0; at < 20; at++) {
        Fraction e = fraction(before.get(at));
        Fraction r = fraction(before.get(pivot / 5 * 5 + at % 5));
        Fraction c = fraction(before.get(at / 5 * 5 + pivot % 5));
        Fraction expected = e.subtract(r.multiply(c).divide(p));
        if (at == pivot) {
          expected = p.reciprocal();
        } else if (at / 5 == pivot / 5) {
          expected = e.divide(p);
        } else if (at % 5 == pivot % 5) {
          expected = e.divide(p.negate());
        } else if (at == 15) {
          expected = e.add(r.multiply(c).divide(p));
        }
        assertThat(fraction(after.get(at))).as("pivot %s, cell %s", k, at).isEqualTo(expected);
      }
    }
  }

  /** Four lines of five numbers. The last line is the objective's, and each starts with a value. */
  private static List<String> cells(List<String> lines, String caption) {
    return lines.stream()
        .skip(lines.indexOf(caption) + 2)
        .limit(4)
        .flatMap(line -> Stream.of(line.split(" +", -1)).skip(1).limit(5))
        .toList();
  }

  private static Fraction fraction(String cell) {
    return new FractionFormat().parse(cell.replaceAll("[\\[\\]]", ""));
  }

  @Test
  void thePageTypesetsTheSameAnswersAndTheSheetHasNone() {
    Worksheet sheet = new Worksheet(7);

    assertThat(sheet.page(true))
        .contains("<td>objective</td><td>67</td><td>−13/2</td>", "<b class=\"pivot\">1/2</b>")
        .contains("<td>114</td><td>1,653</td>", "<i>x</i><sub>3</sub>", "The file η′", "≤")
        .doesNotContain("eta-prime", "<script", "class=\"blank\"");
    assertThat(sheet.page(false))
        .contains("class=\"blank\"", "many books show minus the profit")
        .doesNotContain("1,653", "class=\"pivot\"", "___");
  }

  @Test
  void aSeedAlwaysGivesItsOwnProblemAndThatCanBeReadBack() {
    String text = new Worksheet(4).problem();
    assertThat(text).isEqualTo(new Worksheet(4).problem()).isNotEqualTo(new Worksheet(5).problem());
    Problem read =
        ProblemReader.standard().read("sheet.lp", new ByteArrayInputStream(text.getBytes(UTF_8)));
    assertThat(Solver.solve(read, Exercise.SETTINGS).objective())
        .isCloseTo(Exercise.of(4).forward().result().objective(), within(1e-9));
  }
}
