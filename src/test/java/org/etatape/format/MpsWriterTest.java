package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.etatape.format.Texts.describe;
import static org.etatape.format.Texts.mps;
import static org.etatape.format.Texts.read;

import java.util.Random;
import org.etatape.lp.Problem;
import org.junit.jupiter.api.Test;

class MpsWriterTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void everyBitSurvivesARoundTrip() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Problem.Builder builder =
          Problem.builder("a b").maximize(random.nextBoolean()).constant(number(random));
      for (String name : new String[] {"COST", "RHS", "a_rather_long_name", "7", "é"}) {
        double a = number(random);
        double[][] limits = {
          {-INF, a}, {a, INF}, {a, a}, {-INF, INF}, {0, Math.abs(a)}, {a, number(random)}, {0, a}
        };
        double[] row = limits[random.nextInt(5)];
        double[] column = limits[random.nextInt(7)];
        int i = builder.addRow(name, row[0], row[1]);
        builder.addColumn(name, number(random), column[0], column[1]);
        builder.add(i, random.nextInt(i + 1), number(random));
      }
      Problem problem = builder.build();
      Problem copy = read(mps(problem));
      assertThat(describe(copy)).isEqualTo(describe(problem));
      assertThat(copy.name()).isEqualTo("a b");
    }
  }

  @Test
  void aRangeKeepsItsSmallerLimitAndTheOtherToRoundOff() {
    Problem.Builder builder = Problem.builder("p");
    builder.addRow("r", -1e15, 0.1);
    Problem copy = read(mps(builder.build()));
    assertThat(copy.rowUpper(0)).isEqualTo(0.1);
    assertThat(copy.rowLower(0)).isCloseTo(-1e15, withinPercentage(1e-13));
  }

  @Test
  void whatMpsCannotSayIsRefused() {
    Problem problem = read("min|x|st|r: x >= 1|End");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mps(problem.toBuilder().slackCost(0, 1).build()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> mps(problem.toBuilder().rowLimits(0, 2, 1).build()));
    Problem.Builder spaced = problem.toBuilder();
    spaced.addRow("a b", 0, 1);
    assertThatIllegalArgumentException().isThrownBy(() -> mps(spaced.build()));
  }

  private static double number(Random random) {
    return random.nextInt(4) == 0
        ? random.nextInt(3)
        : random.nextGaussian() * Math.pow(10, random.nextInt(36) - 18);
  }
}
