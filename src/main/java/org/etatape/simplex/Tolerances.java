package org.etatape.simplex;

import java.util.Arrays;
import org.etatape.machine.NumberFormat;

/** What counts as zero, in scaled units. All follow from the rounding error of the arithmetic. */
final class Tolerances {
  private static final double MOST_LOOSENING = 100;
  private static final double TIGHTENING = 30;

  /** How far a variable may lie outside its bounds, and a reduced cost on the wrong side of 0. */
  double primal;

  double dual;

  /** Smaller entries of a pivot row or column are taken for rounding error. */
  double pivot;

  /** The share of its column's largest entry that a pivot of the LU must reach. */
  double luThreshold = 0.1;

  /** A pivot below this is taken only if there is no other way forward. */
  final double riskyPivot;

  /** A disagreement between row and column that calls for reinversion, or spoils the pivot. */
  final double drift;

  final double disagreement;

  /** The size of the changes to costs, and to bounds, that break ties. */
  final double perturbation;

  final double widening;

  /** Step 4.2's "very high": starting at such a bound would swamp the other numbers. */
  final double highBound;

  private final double roundoff;
  private double loosestPrimal;

  Tolerances(NumberFormat format) {
    roundoff = format.unitRoundoff();
    primal = Math.max(1e-9, StrictMath.pow(roundoff, 0.65));
    dual = primal;
    pivot = Math.max(1e-9, StrictMath.pow(roundoff, 0.6));
    riskyPivot = Math.max(1e-6, 10 * pivot);
    drift = Math.sqrt(roundoff);
    disagreement = StrictMath.cbrt(roundoff);
    perturbation = Math.max(1e-4, 10 * dual);
    widening = Math.max(1e-6, 4 * primal);
    highBound = Math.max(1e3, primal / roundoff / 10);
    loosestPrimal = MOST_LOOSENING * primal;
  }

  /** After a failed audit. */
  void tighten(boolean primalToo) {
    if (primalToo) {
      primal = Math.max(10 * roundoff, primal / TIGHTENING);
      loosestPrimal /= TIGHTENING;
    }
    dual = Math.max(10 * roundoff, dual / TIGHTENING);
    pivot = Math.max(10 * roundoff, pivot / 10);
    luThreshold = Math.min(0.9, 3 * luThreshold);
  }

  /** Takes entries as small as this one for rounding error from now on, if it is small enough. */
  boolean dismissPivot(double size) {
    boolean small = size < riskyPivot;
    if (small) {
      pivot = Math.min(riskyPivot, 2 * Math.max(pivot, size));
    }
    return small;
  }

  /**
   * Whether an infeasibility that no pivot can mend is small enough to be rounding error, beside
   * these values.
   */
  boolean isExcusable(double infeasibility, double[] values) {
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    return infeasibility <= Math.max(loosestPrimal, 10 * roundoff * largest);
  }

  void excuse(double infeasibility) {
    primal = Math.max(primal, 2 * infeasibility);
  }
}
