package org.etatape.lp.proof;

import java.math.BigDecimal;
import org.etatape.lp.Decimals;
import org.etatape.lp.Problem;

/**
 * How far each datum may be from what its author meant. A short number such as 0.25 or 1e9 means
 * what it says. A long one such as 0.333333333 was probably rounded, and 5.6e-17 among ordinary
 * numbers is probably what a subtraction left in place of 0.
 */
public final class Rounding {
  private static final int LEAST_ROUNDED_DIGITS = 7;

  /** What a short calculation in doubles may have lost. */
  private static final double SCRIPT_ERROR = 1e-14;

  /** An entry is residue below this share of the largest, both in its row and in its column. */
  private static final double RESIDUE = 1e-15;

  private final Problem problem;
  private final double[] rowLargest;
  private final double[] columnLargest;

  public Rounding(Problem problem) {
    this.problem = problem;
    rowLargest = new double[problem.rowCount()];
    columnLargest = new double[problem.columnCount()];
    for (int j = 0; j < columnLargest.length; j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        double size = Math.abs(problem.entryValue(k));
        int i = problem.entryRow(k);
        rowLargest[i] = Math.max(rowLargest[i], size);
        columnLargest[j] = Math.max(columnLargest[j], size);
      }
    }
  }

  private boolean isResidue(int column, int entry) {
    double beside = Math.min(columnLargest[column], rowLargest[problem.entryRow(entry)]);
    return Math.abs(problem.entryValue(entry)) < RESIDUE * beside;
  }

  /** The largest relative doubt in any coefficient or limit. It is 0 if all are short. */
  public double level() {
    StandardForm variables = new StandardForm(problem);
    double level = 0;
    for (int v = 0; v < variables.count(); v++) {
      level = Math.max(level, share(variables.limit(v, -1)));
      level = Math.max(level, share(variables.limit(v, 1)));
    }
    for (int k = 0; k < problem.entryCount(); k++) {
      level = Math.max(level, share(problem.entryValue(k)));
    }
    return level;
  }

  /** The doubt in a limit or a cost. */
  static double doubt(double x) {
    return Double.isFinite(x) ? share(x) * Math.abs(x) : 0;
  }

  /** The doubt in y·Ax, with or without that of the entries that look like residue. */
  double doubt(double[] y, double[] x, boolean residue) {
    double sum = 0;
    for (int j = 0; j < columnLargest.length; j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        double weight = Math.abs(y[problem.entryRow(k)] * x[j]);
        if (weight != 0) {
          double entry = problem.entryValue(k);
          sum += weight * (residue && isResidue(j, k) ? 2 * Math.abs(entry) : doubt(entry));
        }
      }
    }
    return sum;
  }

  /** Two units in the last place of a long number, as a share of it. */
  private static double share(double x) {
    if (!Double.isFinite(x)) {
      return 0;
    }
    BigDecimal decimal = Decimals.of(x).stripTrailingZeros();
    return decimal.precision() < LEAST_ROUNDED_DIGITS
        ? 0
        : Math.max(SCRIPT_ERROR, 2 / Math.abs(decimal.unscaledValue().doubleValue()));
  }
}
