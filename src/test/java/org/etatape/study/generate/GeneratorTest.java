package org.etatape.study.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.etatape.format.Texts.describe;
import static org.etatape.study.generate.Generator.generate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Random;
import org.etatape.format.Glpsol;
import org.etatape.format.Texts;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  @ParameterizedTest
  @EnumSource
  void glpkFindsAnOptimumAtEveryShape(Family family, @TempDir Path scratch) throws Exception {
    Random random = new Random(1);
    for (int seed = 0; seed < 40; seed++) {
      int rows = 2 + random.nextInt(seed < 15 ? 12 : 80);
      int columns = 1 + random.nextInt(seed % 3 == 0 ? 6 : 200);
      Problem problem =
          generate(
              family, rows, columns, seed % 5 == 0 ? 1 : 0.001 + 0.4 * random.nextDouble(), seed);
      Path file = Files.writeString(scratch.resolve("p.mps"), Texts.mps(problem));
      assertThat(Glpsol.solve(scratch, "--mps", file)).as(problem.name()).matches("-?\\d.*");
      assertThat(describe(Texts.read(Texts.mps(problem)))).isEqualTo(describe(problem));
      BitSet used = new BitSet();
      for (int k = 0; k < problem.entryCount(); k++) {
        used.set(problem.entryRow(k));
      }
      assertThat(used.cardinality()).as(problem.name()).isEqualTo(rows);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSeedAloneDecidesTheProblem(Family family) {
    String first = describe(generate(family, 30, 60, 0.2, 7));
    assertThat(describe(generate(family, 30, 60, 0.2, 7))).isEqualTo(first);
    assertThat(describe(generate(family, 30, 60, 0.2, 8))).isNotEqualTo(first);
  }

  @ParameterizedTest
  @EnumSource
  void ordinarySizesAreMetExactly(Family family) {
    for (int[] size : new int[][] {{10, 20}, {41, 77}, {100, 100}, {60, 800}}) {
      Problem problem = generate(family, size[0], size[1], 0.2, 1);
      assertThat(new int[] {problem.rowCount(), problem.columnCount()}).isEqualTo(size);
    }
  }

  @Test
  void densityIsTheShareOfNonzeros() {
    assertThat(generate(Family.RANDOM, 200, 400, 0.033, 1).entryCount() / 80_000.0)
        .isCloseTo(0.033, within(0.001));
  }

  @Test
  void aStaircaseColumnReachesNoFurtherThanTheNextPeriod() {
    Problem problem = generate(Family.STAIRCASE, 500, 1000, 0.5, 1);
    for (int j = 0; j < problem.columnCount(); j++) {
      int span =
          problem.entryRow(problem.columnStart(j + 1) - 1)
              - problem.entryRow(problem.columnStart(j));
      assertThat(span).isLessThanOrEqualTo(10);
    }
  }

  @Test
  void argumentsOutOfRangeAreNamed() {
    assertThatThrownBy(() -> generate(Family.RANDOM, 1, 5, 0.5, 1))
        .isInstanceOf(InputException.class)
        .hasMessage("rows must be from 2 to 200,000, not 1.");
    assertThatThrownBy(() -> generate(Family.RANDOM, 5, 0, 0.5, 1))
        .hasMessageStartingWith("columns");
    assertThatThrownBy(() -> generate(Family.RANDOM, 5, 5, Double.NaN, 1))
        .hasMessageStartingWith("density");
    assertThatThrownBy(() -> generate(Family.RANDOM, 1000, 300_000, 0.5, 1))
        .hasMessageContaining("3,000,000 coefficients");
  }
}
