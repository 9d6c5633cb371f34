package org.etatape.worksheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.etatape.cli.Cli;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.replay.tableau.TextbookTableau;
import org.etatape.replay.trace.VectorTrace;
import org.etatape.run.Solver;
import org.etatape.text.ShortNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorksheetTest {
  /** By the sheet's rules, pivot k rewinds both files once, or η once and then k − 1 times. */
  @ParameterizedTest
  @ValueSource(longs = {4, -7, Long.MAX_VALUE})
  void theKeyHasTheCountsThatTheSheetsRulesGive(long seed) {
    Worksheet sheet = new Worksheet(seed);
    assertThat(sheet.answers().replaceAll(" +", " "))
        .contains(" forward 2 2 2 2 8\n", " backward-rewind 1 2 3 4 10\n")
        .doesNotContain("___");
    assertThat(sheet.questions()).contains("___").doesNotContain("t = ", "sum = ", "ratio\n");
    assertThat((sheet.questions() + sheet.answers()).lines())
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
  void theCommandPrintsTheSheetOrItsKey() {
    Worksheet sheet = new Worksheet(4);
    assertThat(Cli.run("worksheet", "--seed", 4).out()).isEqualTo(sheet.questions());
    assertThat(Cli.run("worksheet", "--seed", 4, "--answers").out()).isEqualTo(sheet.answers());
    assertThat(Cli.run("worksheet", "--answers", "--problem").status()).isEqualTo(2);
    assertThat(Cli.run("worksheet", "--seed", "seven").status()).isEqualTo(2);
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
