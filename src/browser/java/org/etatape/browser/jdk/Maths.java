package org.etatape.browser.jdk;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.teavm.jso.JSBody;

/** Floating-point operations, to the last bit as Java defines them. */
public final class Maths {
  private static final String MATH = "java.lang.Math";
  private static final String STREAM = "java.util.stream.doubleimpl.SimpleDoubleStreamImpl";

  /** From here up, every double is whole. */
  private static final double WHOLE = 0x1p52;

  private Maths() {}

  /** a·b + c with one rounding. */
  @Replaces(MATH)
  public static double fma(double a, double b, double c) {
    double product = a * b;
    if (a == 0 || b == 0 || !Double.isFinite(a) || !Double.isFinite(b)) {
      return product + c;
    } else if (!Double.isFinite(c)) {
      return c;
    }
    // Where nothing can overflow or underflow, a·b = product + error exactly (Dekker).
    if (isModerate(a) && isModerate(b)) {
      double aHigh = highHalf(a);
      double bHigh = highHalf(b);
      double aLow = a - aHigh;
      double bLow = b - bHigh;
      double error = ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
      double sum = product + c;
      if (sum - product == c && sum - c == product) {
        return sum + error;
      }
    }
    BigDecimal exact = new BigDecimal(a).multiply(new BigDecimal(b)).add(new BigDecimal(c));
    return Double.parseDouble(exact.toString());
  }

  private static boolean isModerate(double x) {
    return Math.abs(x) > 0x1p-400 && Math.abs(x) < 0x1p400;
  }

  private static double highHalf(double x) {
    double spread = x * (0x1p27 + 1);
    return spread - (spread - x);
  }

  /** Adding 2⁵² leaves no bits for a fraction, so the addition itself rounds, ties to even. */
  @Replaces(MATH)
  public static double rint(double x) {
    double size = Math.abs(x);
    if (size == 0 || !(size < WHOLE)) {
      return x;
    }
    double whole = (size + WHOLE) - WHOLE;
    return x < 0 ? -whole : whole;
  }

  @Replaces(MATH)
  public static long round(double x) {
    double floor = Math.floor(x);
    return (long) (x - floor >= 0.5 ? floor + 1 : floor);
  }

  @Replaces(MATH)
  public static double cbrt(double x) {
    return hostCbrt(x);
  }

  @Replaces(MATH)
  public static double log10(double x) {
    return hostLog10(x);
  }

  /** Java's streams add with Kahan's compensation. */
  @Replaces(value = STREAM, instance = true)
  public static double sum(DoubleStream stream) {
    return compensatedSum(stream.toArray());
  }

  @Replaces(value = STREAM, instance = true)
  public static OptionalDouble average(DoubleStream stream) {
    double[] terms = stream.toArray();
    return terms.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(compensatedSum(terms) / terms.length);
  }

  private static double compensatedSum(double[] terms) {
    double plain = 0;
    double sum = 0;
    double excess = 0;
    for (double term : terms) {
      double corrected = term - excess;
      double next = sum + corrected;
      excess = (next - sum) - corrected;
      sum = next;
      plain += term;
    }
    return Double.isFinite(plain) ? sum - excess : plain;
  }

  @JSBody(params = "x", script = "return Math.cbrt(x);")
  private static native double hostCbrt(double x);

  @JSBody(params = "x", script = "return Math.log10(x);")
  private static native double hostLog10(double x);
}
