package org.etatape.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.etatape.lp.Problem;

/** Seeded problems with small whole numbers, so ties and degeneracy are the rule. */
public final class SmallProblems {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private SmallProblems() {}

  /** Rows and bounds of every kind. Most are feasible; some are infeasible or unbounded. */
  public static Problem random(long seed, int mostRows, int mostColumns) {
    SplittableRandom random = new SplittableRandom(seed);
    int m = random.nextInt(mostRows + 1);
    int n = random.nextInt(mostColumns + 1);
    Problem.Builder builder =
        Problem.builder("seed" + seed)
            .maximize(random.nextBoolean())
            .constant(random.nextInt(-5, 6));
    int[] point = new int[n];
    int boxedShare = random.nextInt(10);
    for (int j = 0; j < n; j++) {
      point[j] = random.nextBoolean() ? 0 : random.nextInt(-3, 6);
      double[] limits = limits(random, point[j], random.nextInt(9) < boxedShare);
      builder.addColumn("x" + j, random.nextInt(-4, 5), limits[0], limits[1]);
    }
    boolean aroundPoint = random.nextInt(4) > 0;
    double density = random.nextDouble(0.2, 0.9);
    int[] row = new int[n];
    for (int i = 0; i < m; i++) {
      boolean repeatsLast = random.nextInt(8) == 0;
      int activity = aroundPoint ? 0 : random.nextInt(-3, 4);
      for (int j = 0; j < n; j++) {
        row[j] = repeatsLast ? row[j] : random.nextDouble() < density ? random.nextInt(-4, 5) : 0;
        activity += row[j] * point[j];
      }
      double[] limits = limits(random, activity, false);
      builder.addRow("r" + i, limits[0], limits[1]);
      for (int j = 0; j < n; j++) {
        builder.add(i, j, row[j]);
      }
      if (random.nextInt(8) == 0 && (limits[0] > -INFINITY || limits[1] < INFINITY)) {
        builder.slackCost(i, random.nextInt(-2, 3));
      }
    }
    return builder.build();
  }

  /** The same problem with its lines shuffled, and each in a unit of up to 10 to this power. */
  public static Problem disguised(Problem problem, long seed, double decades) {
    Random random = new Random(seed);
    Problem.Builder builder =
        Problem.builder(problem.name()).maximize(problem.maximize()).constant(problem.constant());
    int[] newRow = new int[problem.rowCount()];
    double[] rowScale = new double[problem.rowCount()];
    for (int i : shuffled(problem.rowCount(), random)) {
      double scale = StrictMath.pow(10, decades * (2 * random.nextDouble() - 1));
      rowScale[i] = scale;
      newRow[i] =
          builder.addRow(
              problem.rowName(i), problem.rowLower(i) * scale, problem.rowUpper(i) * scale);
      builder.slackCost(newRow[i], problem.slackCost(i) / scale);
    }
    for (int j : shuffled(problem.columnCount(), random)) {
      double scale = StrictMath.pow(10, decades * (2 * random.nextDouble() - 1));
      int column =
          builder.addColumn(
              problem.columnName(j),
              problem.cost(j) * scale,
              problem.columnLower(j) / scale,
              problem.columnUpper(j) / scale);
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        int i = problem.entryRow(k);
        builder.add(newRow[i], column, problem.entryValue(k) * scale * rowScale[i]);
      }
    }
    return builder.build();
  }

  private static List<Integer> shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private static double[] limits(SplittableRandom random, int value, boolean boxed) {
    double lower = value - (random.nextBoolean() ? 0 : random.nextInt(4));
    double upper = value + (random.nextBoolean() ? 0 : random.nextInt(4));
    return switch (boxed ? 0 : random.nextInt(9)) {
      case 0, 1 -> new double[] {lower, upper};
      case 2 -> new double[] {value, value};
      case 3 -> new double[] {-INFINITY, INFINITY};
      case 4, 5 -> new double[] {-INFINITY, upper};
      default -> new double[] {lower, INFINITY};
    };
  }
}
