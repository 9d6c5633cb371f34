package org.etatape.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etatape.format.ProblemReader;
import org.etatape.format.Texts;
import org.etatape.lp.Inspection.Duplicate;
import org.etatape.lp.Inspection.Impossible;
import org.etatape.lp.Inspection.Kinds;
import org.etatape.lp.Inspection.Range;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Test;

class InspectionTest {
  private static Inspection inspect(String text) {
    return Inspection.of(Texts.read(text));
  }

  @Test
  void sizesAndRanges() {
    Inspection found =
        inspect(
            "min|9 w + x|st|0.5 x - 40 y + z >= 2|1 <= x <= 7|y = 0|0 x <= 3|Bounds|y free|z <= 6|End");
    assertThat(found.rowKinds()).isEqualTo(new Kinds(1, 1, 1, 1, 0));
    assertThat(found.columnKinds()).isEqualTo(new Kinds(2, 0, 1, 0, 1));
    assertThat(found.coefficientRange()).contains(new Range(0.5, 40));
    assertThat(found.costRange()).contains(new Range(1, 9));
    assertThat(found.rowLimitRange()).contains(new Range(1, 7));
    assertThat(found.boundRange()).contains(new Range(6, 6));
    assertThat(found.density()).isEqualTo(5 / 16.0);
    assertThat(found.longestRowLength()).isEqualTo(3);
    assertThat(found.longestColumnLength()).isEqualTo(2);
    assertThat(found.emptyRows()).containsExactly(3);
    assertThat(found.emptyColumns()).containsExactly(0);
    assertThat(found.plainlyInfeasible()).isFalse();
  }

  @Test
  void multiplesAreDuplicatesAndMayContradict() {
    Inspection found =
        inspect(
            "min|st|x + 3 y <= 9|0.1 x + 0.3 y >= 0.5|x + 3.001 y <= 9|-2 x - 6 y >= -8|x + 3 z <= 9|End");
    assertThat(found.duplicateRows())
        .containsExactly(new Duplicate(1, 0, 0.1, false), new Duplicate(3, 0, -2, true));
    assertThat(found.plainlyInfeasible()).isTrue();
  }

  @Test
  void aRowBeyondTheReachOfItsBoundsIsImpossible() {
    Inspection found =
        inspect(
            "min|st|2 x - y >= 9|x + y <= -1|0 x = 1|0.1 x + 0.2 z >= 0.6000000001|y - x >= 1e9|Bounds|x <= 4|z <= 1|End");
    assertThat(found.impossibleRows())
        .containsExactly(
            new Impossible(0, 9, 8), new Impossible(1, -1, 0), new Impossible(2, 1, 0));
  }

  @Test
  void crossedLimitsAreInfeasible() {
    assertThat(inspect("min|x|st|5 <= x <= 2|End").crossedRows()).containsExactly(0);
    assertThat(inspect("min|x|Bounds|5 <= x <= 2|End").plainlyInfeasible()).isTrue();
    assertThat(inspect("min|End").coefficientRange()).isEmpty();
  }

  @Test
  void noSolvableNetlibProblemIsCalledInfeasible() throws IOException {
    Path folder = Needs.shared("netlib");
    List<String> solvable =
        Files.readAllLines(folder.resolve("expected.tsv")).stream()
            .filter(l -> l.contains("\toptimal\t"))
            .toList();
    assertThat(solvable).isNotEmpty();
    for (String line : solvable) {
      Problem problem =
          ProblemReader.standard().read(folder.resolve(line.substring(0, line.indexOf('\t'))));
      assertThat(Inspection.of(problem).plainlyInfeasible()).as(line).isFalse();
    }
  }
}
