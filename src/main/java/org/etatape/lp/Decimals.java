package org.etatape.lp;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Reads a double as the decimal that it prints as, so that 0.1 is one tenth. */
public final class Decimals {
  /** No two decimals of this many digits share a double. */
  private static final int SAFE_DIGITS = 15;

  private static final double LEAST_UNSAFE = 1e15;

  /** The largest power of ten that a double holds exactly. */
  private static final int MOST_PLACES = 22;

  private Decimals() {}

  /**
   * The shortest decimal that rounds to a finite number. {@code Double.toString} would not do,
   * since its digits differ between releases of Java.
   */
  public static BigDecimal of(double x) {
    if (x == 0) {
      return BigDecimal.ZERO;
    }
    double power = 1;
    for (int places = 0; places <= MOST_PLACES && Math.abs(x * power) < LEAST_UNSAFE; places++) {
      double digits = Math.rint(x * power);
      if (digits / power == x) {
        return BigDecimal.valueOf((long) digits, places);
      }
      power *= 10;
    }
    BigDecimal binary = new BigDecimal(x);
    for (int digits = Math.abs(x) < Double.MIN_NORMAL ? 1 : SAFE_DIGITS; ; digits++) {
      BigDecimal decimal = binary.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (decimal.doubleValue() == x) {
        return decimal.stripTrailingZeros();
      }
    }
  }

  /** Adds as on paper: 0.1 + 0.2 is 0.3. */
  public static double sum(double a, double b) {
    return a == 0 || b == 0 || !Double.isFinite(a + b) ? a + b : of(a).add(of(b)).doubleValue();
  }
}
