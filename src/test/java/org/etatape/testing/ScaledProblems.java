package org.etatape.testing;

import java.util.SplittableRandom;
import org.etatape.lp.Problem;

/**
 * Seeded problems with 2 to 5 rows and columns, in which one number in three is scaled by a power
 * of ten from 1e-6 to 1e9. No choice of units makes them well scaled.
 */
public final class ScaledProblems {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private ScaledProblems() {}

  public static Problem random(long seed) {
    return random(seed, 5);
  }

  public static Problem random(long seed, int most) {
    SplittableRandom random = new SplittableRandom(seed);
    int m = random.nextInt(2, most + 1);
    int n = random.nextInt(2, most + 1);
    // Few different digits make ties and parallel rows common.
    int digit = random.nextBoolean() ? 9 : 2;
    Problem.Builder builder = Problem.builder("scaled" + seed).maximize(random.nextBoolean());
    for (int j = 0; j < n; j++) {
      double bound = Math.abs(number(random, digit));
      int kind = random.nextInt(10);
      builder.addColumn(
          "x" + j,
          number(random, digit),
          kind == 0 ? -INFINITY : kind == 1 ? -bound : 0,
          kind >= 6 ? bound : INFINITY);
    }
    for (int i = 0; i < m; i++) {
      double limit = random.nextInt(3) == 0 ? 0 : number(random, digit);
      int kind = random.nextInt(8);
      // Most rows admit the origin, so that the three verdicts are all common.
      limit = random.nextInt(3) == 0 ? limit : Math.abs(limit) * (kind < 4 ? 1 : -1);
      builder.addRow("r" + i, kind < 4 ? -INFINITY : limit, kind < 5 ? limit : INFINITY);
      for (int j = 0; j < n; j++) {
        builder.add(i, j, random.nextInt(4) == 0 ? 0 : number(random, digit));
      }
    }
    return builder.build();
  }

  private static double number(SplittableRandom random, int digit) {
    int whole = random.nextInt(-digit, digit + 1);
    return random.nextInt(3) == 0
        ? Double.parseDouble(whole + "e" + random.nextInt(-6, 10))
        : whole;
  }
}
