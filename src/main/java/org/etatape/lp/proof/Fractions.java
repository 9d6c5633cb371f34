package org.etatape.lp.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.etatape.lp.Decimals;

/** A vector of rational numbers, as decimals over one positive denominator. */
final class Fractions {
  private static final int SHORT_NUMERATOR_BITS = 40;
  private static final int SHORT_DENOMINATOR_BITS = 24;

  final BigDecimal[] numerators;
  final BigDecimal denominator;

  Fractions(BigDecimal[] numerators, BigDecimal denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  int sign(int k) {
    return numerators[k].signum();
  }

  /** The numerator of entry k less a number. */
  BigDecimal excess(int k, BigDecimal number) {
    return number.signum() == 0
        ? numerators[k]
        : numerators[k].subtract(number.multiply(denominator));
  }

  int bits() {
    return denominator.unscaledValue().bitLength();
  }

  double[] rounded(int from, int to) {
    double[] values = new double[to - from];
    for (int k = from; k < to; k++) {
      values[k - from] = rounded(numerators[k]);
    }
    return values;
  }

  /** The double nearest to a numerator over this denominator. */
  double rounded(BigDecimal numerator) {
    if (numerator.signum() == 0) {
      return 0;
    }
    BigInteger top = whole(numerator, denominator);
    BigInteger bottom = whole(denominator, numerator);
    if (top.bitLength() <= 53 && bottom.bitLength() <= 53) {
      return top.doubleValue() / bottom.doubleValue();
    }
    int shift = 60 + bottom.bitLength() - top.bitLength();
    BigInteger[] division =
        top.abs()
            .shiftLeft(Math.max(shift, 0))
            .divideAndRemainder(bottom.shiftLeft(Math.max(-shift, 0)));
    // The lowest bit records that there was a remainder, which settles near ties.
    double quotient = (double) (division[0].longValue() | division[1].signum());
    return top.signum() * Math.scalb(quotient, -shift);
  }

  /** A bound on what {@link #rounded} lost, which also covers printing the double as a decimal. */
  double roundingError(BigDecimal numerator, double rounded) {
    if (!Double.isFinite(rounded)) {
      return Double.NaN;
    }
    BigDecimal held = new BigDecimal(rounded);
    boolean nothingLost =
        held.multiply(denominator).compareTo(numerator) == 0
            && held.compareTo(Decimals.of(rounded)) == 0;
    return nothingLost ? 0 : Math.ulp(rounded);
  }

  /** A numerator over this denominator in lowest terms, or empty if that is long. */
  String shortFraction(BigDecimal numerator) {
    BigInteger top = whole(numerator, denominator);
    BigInteger bottom = whole(denominator, numerator);
    BigInteger divisor = bottom;
    // Euclid's algorithm, given up once the fraction is sure to be long.
    for (BigInteger rest = top.mod(bottom); rest.signum() != 0; ) {
      if (bottom.bitLength() - rest.bitLength() > SHORT_DENOMINATOR_BITS) {
        return "";
      }
      BigInteger next = divisor.mod(rest);
      divisor = rest;
      rest = next;
    }
    top = top.divide(divisor);
    bottom = bottom.divide(divisor);
    if (top.bitLength() > SHORT_NUMERATOR_BITS) {
      return "";
    }
    return bottom.equals(BigInteger.ONE) ? top.toString() : top + "/" + bottom;
  }

  /** One of two decimals, after both have been multiplied by a power of ten to make them whole. */
  private static BigInteger whole(BigDecimal x, BigDecimal other) {
    return x.setScale(Math.max(x.scale(), other.scale())).unscaledValue();
  }
}
