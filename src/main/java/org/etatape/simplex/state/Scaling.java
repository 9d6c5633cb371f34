package org.etatape.simplex.state;

import java.util.Arrays;
import org.etatape.lp.Problem;

/**
 * Step 1: a unit for each variable and for the objective, so that coefficients, limits and costs
 * all come near 1. Units are powers of two, so binary arithmetic loses nothing by them.
 *
 * <p>This is done as the deck is read, before the clock starts, and is the same for every method.
 */
final class Scaling {
  private static final int GEOMETRIC_PASSES = 4;

  /** Limits from here up usually stand for "none", and say nothing of the size of the answer. */
  private static final double VAST_LIMIT = 1e9;

  /** The user's value of a variable is its unit times the scaled value. */
  final double[] units;

  final double objectiveUnit;

  Scaling(Problem problem, boolean scaled) {
    units = new double[problem.columnCount() + problem.rowCount()];
    Arrays.fill(units, 1);
    if (!scaled) {
      objectiveUnit = 1;
      return;
    }
    for (int pass = 0; pass < GEOMETRIC_PASSES; pass++) {
      scaleRows(problem);
      scaleColumns(problem, pass == GEOMETRIC_PASSES - 1);
    }
    double typicalLimit = typicalLimit(problem);
    for (int v = 0; v < units.length; v++) {
      units[v] = powerOfTwo(units[v]) * typicalLimit;
    }
    Typical costs = new Typical();
    for (int v = 0, n = problem.columnCount(); v < units.length; v++) {
      costs.add((v < n ? problem.cost(v) : problem.slackCost(v - n)) * units[v]);
    }
    objectiveUnit = costs.powerOfTwo();
  }

  /** Makes the geometric mean of each row's largest and smallest entries 1. */
  private void scaleRows(Problem problem) {
    int n = problem.columnCount();
    double[] smallest = new double[problem.rowCount()];
    double[] largest = new double[problem.rowCount()];
    Arrays.fill(smallest, Double.POSITIVE_INFINITY);
    for (int j = 0; j < n; j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        int i = problem.entryRow(k);
        double size = Math.abs(problem.entryValue(k)) * units[j];
        smallest[i] = Math.min(smallest[i], size);
        largest[i] = Math.max(largest[i], size);
      }
    }
    for (int i = 0; i < largest.length; i++) {
      if (largest[i] > 0) {
        units[n + i] = bounded(middle(smallest[i], largest[i]));
      }
    }
  }

  /** Does the same for columns, or makes each column's largest entry 1. */
  private void scaleColumns(Problem problem, boolean byLargest) {
    int n = problem.columnCount();
    for (int j = 0; j < n; j++) {
      double smallest = Double.POSITIVE_INFINITY;
      double largest = 0;
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        double size = Math.abs(problem.entryValue(k)) / units[n + problem.entryRow(k)];
        smallest = Math.min(smallest, size);
        largest = Math.max(largest, size);
      }
      if (largest > 0) {
        units[j] = bounded(1 / (byLargest ? largest : middle(smallest, largest)));
      }
    }
  }

  /** A stray speck of an entry is not allowed to drag its whole line after it. */
  private static double middle(double smallest, double largest) {
    return Math.sqrt(Math.max(smallest, 1e-10 * largest)) * Math.sqrt(largest);
  }

  private double typicalLimit(Problem problem) {
    int n = problem.columnCount();
    Typical limits = new Typical();
    Typical vast = new Typical();
    for (int v = 0; v < units.length; v++) {
      double lower = v < n ? problem.columnLower(v) : problem.rowLower(v - n);
      double upper = v < n ? problem.columnUpper(v) : problem.rowUpper(v - n);
      (Math.abs(lower) < VAST_LIMIT ? limits : vast).add(lower / units[v]);
      (Math.abs(upper) < VAST_LIMIT ? limits : vast).add(upper / units[v]);
    }
    return (limits.total > 0 ? limits : vast).powerOfTwo();
  }

  private static double bounded(double unit) {
    return Math.max(0x1p-100, Math.min(0x1p100, unit));
  }

  private static double powerOfTwo(double x) {
    return Math.scalb(1.0, Math.getExponent(x * Math.sqrt(2)));
  }

  /** The lower quartile of sizes, which neither a few specks nor many large figures can move. */
  private static final class Typical {
    private static final int LARGEST_EXPONENT = 200;

    private final int[] counts = new int[2 * LARGEST_EXPONENT + 1];
    private int total;

    void add(double x) {
      if (x != 0 && Double.isFinite(x)) {
        int exponent = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, Math.getExponent(x)));
        counts[exponent + LARGEST_EXPONENT]++;
        total++;
      }
    }

    double powerOfTwo() {
      for (int k = 0, seen = 0; k < counts.length; k++) {
        seen += counts[k];
        if (4L * seen > total) {
          return Math.scalb(1.0, k - LARGEST_EXPONENT);
        }
      }
      return 1;
    }
  }
}
