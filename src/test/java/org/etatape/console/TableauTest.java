package org.etatape.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.etatape.lp.Problem;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;
import org.etatape.replay.tableau.TextbookTableau;
import org.etatape.run.Settings;
import org.etatape.run.recording.Recorder;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.simplex.state.Model;
import org.etatape.testing.SmallProblems;
import org.etatape.text.ShortNumber;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableauTest {
  @TempDir Path folder;

  @Test
  void coveringRowsStartAsInfeasibleSurplusesWithADualRatioTest() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("cover.lp"),
            "min\n 2x + 3y\nst\n a: x + y >= 4\n b: x + 3y >= 6\nend\n");
    Typist typist = new Typist("load " + file, "set textbook yes", "goto 0");
    assertThat(cells(typist.type("show tableau")))
        .startsWith(
            "basic value x y",
            "surplus:a -4 -1 -1 infeasible",
            "surplus:b -6 -1 [-3] infeasible",
            "objective 0 2 3",
            "ratio 2 1");
    assertThat(cells(typist.type("goto 1", "show tableau")))
        .startsWith(
            "basic value x surplus:b",
            "surplus:a -2 [-2/3] -1/3 infeasible",
            "y 2 1/3 -1/3",
            "objective 6 1 1",
            "ratio 3/2 3");
    assertThat(typist.type("goto end", "show tableau"))
        .contains("No pivot follows: optimal")
        .doesNotContain("infeasible", "[");
    assertThat(typist.type("goto 0", "pivot surplus:a")).contains("slack:a");
  }

  @Test
  void thePrimalRatiosAreAColumnAndCanBeLeftToTheClass() {
    Typist typist = new Typist(Typist.TEXTBOOK);
    assertThat(cells(typist.type("goto 2", "show tableau")))
        .startsWith(
            "basic value slack:lathe chair slack:timber ratio",
            "shelf 10 -1 -1/2 1/2 -",
            "table 30 1 1 0 30",
            "slack:bench 10 0 [1/2] -1/2 20",
            "objective 1800 -20 5 -15");
    assertThat(typist.type("show tableau unmarked")).doesNotContain("[", "ratio", "enters");
  }

  /** The machine finds the pivot from its tapes, and the tableau by elimination on the host. */
  @Test
  void theMarkedEntryIsTheMachinesPivotAndHasTheLeastRatio() {
    int withRatios = 0;
    for (long seed = 0; seed < 600; seed++) {
      Problem problem = SmallProblems.random(seed, 5, 5);
      Settings settings = Settings.standard().with("textbook", "yes");
      Timeline timeline = new Timeline(Recorder.record(problem, settings, Map.of(), event -> {}));
      for (int k = 1; k < timeline.stops(Unit.ITERATION).size(); k++) {
        SimplexEvent.Iteration next = timeline.iteration(k);
        TextbookTableau tableau =
            TextbookTableau.at(timeline, timeline.stops(Unit.ITERATION).get(k - 1));
        int p = tableau.pivotRow();
        int q = tableau.pivotColumn();
        if (next.leaving() < 0) {
          assertThat(p).isEqualTo(-1);
          continue;
        }
        String leaving = tableau.rows().get(p).name();
        String entering = tableau.columns().get(q);
        assertThat(leaving.replace("surplus", "slack"))
            .isEqualTo(Model.variableName(problem, next.leaving()));
        double sign = leaving.startsWith("surplus") == entering.startsWith("surplus") ? 1 : -1;
        assertThat(sign * value(tableau.rows().get(p).entries().get(q)))
            .isCloseTo(next.pivot(), within(1e-4 * Math.abs(next.pivot())));
        boolean primal = tableau.columnRatios().isEmpty();
        List<String> ratios = primal ? tableau.rowRatios() : tableau.columnRatios();
        if (!ratios.isEmpty()) {
          double chosen = value(ratios.get(primal ? p : q));
          assertThat(ratios)
              .as("seed " + seed + " iteration " + k)
              .allMatch(ratio -> ratio.equals("-") || value(ratio) >= chosen - 1e-4);
          assertThat(tableau.rows().get(p).infeasible()).isEqualTo(!primal);
          withRatios++;
        }
      }
    }
    assertThat(withRatios).isGreaterThan(200);
  }

  @Test
  void aFractionIsUsedOnlyIfItIsShortAndRight() {
    assertThat(
            List.of(1.0 / 3, -2.5, 0.005, 1e6, -0.0, 0.33333, Math.PI, 1234567.5, 1e-13).stream()
                .map(ShortNumber::of))
        .containsExactly(
            "1/3", "-5/2", "1/200", "1000000", "0", "0.33333", "3.1416", "1234600", "1e-13");
  }

  private static List<String> cells(String table) {
    return table.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  private static double value(String cell) {
    String[] parts = (cell + "/1").split("/", -1);
    return Double.parseDouble(parts[0]) / Double.parseDouble(parts[1]);
  }
}
