package org.etatape.simplex.state;

import org.etatape.machine.NumberFormat;

/** What counts as zero, in scaled units. All follow from the rounding error of the arithmetic. */
public final class Tolerances {
  private static final double MOST_LOOSENING = 100;

  /** Beside vast values, a narrower tolerance leaves the ratio test only tiny pivots to choose. */
  private static final double VALUE_SHARE = 1e-13;

  private static final double TIGHTENING = 30;

  /** How far a variable may lie outside its bounds, and a reduced cost on the wrong side of 0. */
  private double primal;

  private double dual;

  /** Smaller entries of a pivot row or column are taken for rounding error. */
  private double pivot;

  /** The share of its column's largest entry that a pivot of the LU must reach. */
  private double luThreshold = 0.1;

  /** A pivot below this is taken only if there is no other way forward. */
  private final double riskyPivot;

  /** A disagreement between row and column that calls for reinversion, or spoils the pivot. */
  private final double drift;

  private final double disagreement;

  /** The size of the changes to costs, and to bounds, that break ties. */
  private final double perturbation;

  private double widening;

  /** Step 4.2's "very high": starting at such a bound would swamp the other numbers. */
  private final double highBound;

  private final double roundoff;
  private double loosestPrimal;

  public Tolerances(NumberFormat format) {
    roundoff = format.unitRoundoff();
    primal = Math.max(1e-9, StrictMath.pow(roundoff, 0.65));
    // Any wider, and the dual ratio test can lose more in a short format than its step gains.
    dual = Math.max(1e-9, StrictMath.pow(roundoff, 0.8));
    pivot = Math.max(1e-9, StrictMath.pow(roundoff, 0.6));
    riskyPivot = Math.max(1e-6, 10 * pivot);
    drift = Math.sqrt(roundoff);
    disagreement = StrictMath.cbrt(roundoff);
    perturbation = Math.max(1e-4, 10 * primal);
    widening = Math.max(1e-6, 4 * primal);
    highBound = Math.max(1e3, primal / roundoff / 10);
    loosestPrimal = MOST_LOOSENING * primal;
  }

  public double primal() {
    return primal;
  }

  public double dual() {
    return dual;
  }

  public double pivot() {
    return pivot;
  }

  public double luThreshold() {
    return luThreshold;
  }

  public double riskyPivot() {
    return riskyPivot;
  }

  public double drift() {
    return drift;
  }

  public double disagreement() {
    return disagreement;
  }

  public double perturbation() {
    return perturbation;
  }

  public double widening() {
    return widening;
  }

  public double highBound() {
    return highBound;
  }

  /** After careful iterations have found that these let too much pass. */
  public void tighten() {
    primal = Math.max(10 * roundoff, primal / TIGHTENING);
    loosestPrimal /= TIGHTENING;
    dual = Math.max(10 * roundoff, dual / TIGHTENING);
    pivot = Math.max(10 * roundoff, pivot / 10);
    steadyInversion();
  }

  /** Has reinversions prefer large pivots to sparse files, after fresh files were inaccurate. */
  public void steadyInversion() {
    luThreshold = Math.min(0.9, 3 * luThreshold);
  }

  /** After primal pivots have got nowhere, as they do when they chase rounding error. */
  public void loosen(double largestValue, double largestCost) {
    primal = Math.max(primal, VALUE_SHARE * largestValue);
    widening = Math.max(widening, 10 * primal);
    pivot = Math.max(pivot, Math.min(riskyPivot, roundoff * largestValue));
    dual = Math.max(TIGHTENING * dual, Math.min(roundoff * largestCost, disagreement));
    steadyInversion();
  }

  /** Takes entries as small as this one for rounding error from now on, if it is small enough. */
  public boolean dismissPivot(double size) {
    boolean small = size < riskyPivot;
    if (small) {
      pivot = Math.min(riskyPivot, 2 * Math.max(pivot, size));
    }
    return small;
  }

  /**
   * Whether an infeasibility that no pivot can mend is small enough to be rounding error, beside
   * the largest value of any variable.
   */
  public boolean isExcusable(double infeasibility, double largest) {
    return infeasibility <= Math.max(loosestPrimal, 10 * roundoff * largest);
  }

  public void excuse(double infeasibility) {
    primal = Math.max(primal, 2 * infeasibility);
  }
}
