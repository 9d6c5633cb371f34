package org.etatape.lp;

/** A matrix-vector product, with the total size of the terms of each entry to judge rounding by. */
public final class Sums {
  private final double[] sums;
  private final double[] sizes;

  private Sums(int length) {
    sums = new double[length];
    sizes = new double[length];
  }

  /** Gives Ax. */
  public static Sums ofRows(Problem problem, double[] x) {
    Sums result = new Sums(problem.rowCount());
    for (int j = 0; j < problem.columnCount(); j++) {
      if (x[j] != 0) {
        for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
          result.add(problem.entryRow(k), problem.entryValue(k) * x[j]);
        }
      }
    }
    return result;
  }

  /** Gives Aᵀy. */
  public static Sums ofColumns(Problem problem, double[] y) {
    Sums result = new Sums(problem.columnCount());
    for (int j = 0; j < problem.columnCount(); j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        result.add(j, problem.entryValue(k) * y[problem.entryRow(k)]);
      }
    }
    return result;
  }

  public double sum(int index) {
    return sums[index];
  }

  public double size(int index) {
    return sizes[index];
  }

  private void add(int index, double term) {
    sums[index] += term;
    sizes[index] += Math.abs(term);
  }
}
