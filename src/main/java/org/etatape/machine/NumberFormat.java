package org.etatape.machine;

import java.util.Arrays;
import java.util.List;
import org.etatape.io.Suggestions;

/**
 * A floating-point format: a sign, a fraction f in [1/radix, 1), and an exponent e, for the value
 * ±f·radixᵉ. Every value of every format is also a double, which is how the host holds it.
 *
 * <p>The order of the constants is written on tape. Add to the end only.
 */
public enum NumberFormat {
  IEEE64("ieee64", "IEEE double", 64, 1, 53, -1021, 1024, Rounding.NEAREST_EVEN),
  IEEE32("ieee32", "IEEE single", 32, 1, 24, -125, 128, Rounding.NEAREST_EVEN),
  IBM360("ibm360", "System/360 short", 32, 4, 24, -64, 63, Rounding.TRUNCATE),
  IBM7094("ibm7094", "IBM 7094 single", 36, 1, 27, -128, 127, Rounding.TRUNCATE),
  PDP10("pdp10", "PDP-10 single", 36, 1, 27, -128, 127, Rounding.NEAREST_AWAY),
  ICL1900("icl1900", "ICL 1900", 48, 1, 37, -256, 255, Rounding.NEAREST_AWAY);

  private enum Rounding {
    TRUNCATE,
    NEAREST_AWAY,
    NEAREST_EVEN
  }

  private final String label;
  private final String description;
  private final int bits;
  private final int digitBits;
  private final int fractionBits;
  private final int minExponent;
  private final int maxExponent;
  private final Rounding rounding;

  NumberFormat(
      String label,
      String description,
      int bits,
      int digitBits,
      int fractionBits,
      int minExponent,
      int maxExponent,
      Rounding rounding) {
    this.label = label;
    this.description = description;
    this.bits = bits;
    this.digitBits = digitBits;
    this.fractionBits = fractionBits;
    this.minExponent = minExponent;
    this.maxExponent = maxExponent;
    this.rounding = rounding;
  }

  public static NumberFormat named(String name) {
    for (NumberFormat format : values()) {
      if (format.label.equalsIgnoreCase(name)) {
        return format;
      }
    }
    List<String> labels = Arrays.stream(values()).map(NumberFormat::label).toList();
    throw new IllegalArgumentException(
        "there is no arithmetic '"
            + name
            + "'; the formats are "
            + String.join(", ", labels)
            + "."
            + Suggestions.hint(name, labels));
  }

  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  public int bits() {
    return bits;
  }

  /** The worst relative error of one rounding. */
  public double unitRoundoff() {
    return Math.scalb(rounding == Rounding.TRUNCATE ? 1.0 : 0.5, digitBits - fractionBits);
  }

  /** Rounds by this format's rule. A result below its range is 0, and one above it an overflow. */
  public double round(double x) {
    if (this == IEEE64 || x == 0) {
      return x;
    }
    if (this == IEEE32) {
      float single = (float) x;
      if (!Float.isFinite(single)) {
        throw new Overflow(this);
      }
      return single;
    }
    // Work on the double's own bits: a carry out of the fraction raises the exponent by itself.
    int leadingZeros = exponent(x) * digitBits - Math.getExponent(x) - 1;
    long unit = 1L << (53 - fractionBits + leadingZeros);
    long half = rounding == Rounding.TRUNCATE ? 0 : unit >> 1;
    double rounded = Double.longBitsToDouble((Double.doubleToRawLongBits(x) + half) & -unit);
    int exponent = exponent(rounded);
    if (exponent > maxExponent) {
      throw new Overflow(this);
    }
    // The ICL clears a result with its lowest exponent too, though the field could hold it.
    int lowestKept = this == ICL1900 ? minExponent + 1 : minExponent;
    return exponent < lowestKept ? 0 : rounded;
  }

  /** Adds two values of this format as its machine does. An infinite bound stays infinite. */
  double sum(double a, double b) {
    double sum = a + b;
    if (Double.isInfinite(sum)) {
      return sum;
    } else if (this == IBM360 && a != 0 && b != 0) {
      return sumWithGuardDigit(a, b);
    }
    // Knuth's two-sum recovers what the host's addition lost.
    double partOfB = sum - a;
    return round(sum, (a - (sum - partOfB)) + (b - partOfB));
  }

  /**
   * The smaller operand is shifted right to the exponent of the larger, and keeps one digit beyond
   * the fraction. Digits shifted past that guard digit are lost before the addition.
   */
  private double sumWithGuardDigit(double a, double b) {
    int guardPlace = Math.max(exponent(a), exponent(b)) * digitBits - fractionBits - digitBits;
    double scale = powerOfTwo(-guardPlace);
    long guardUnits = (long) (a * scale) + (long) (b * scale);
    return round((double) guardUnits * powerOfTwo(guardPlace));
  }

  /**
   * Rounds an exact result, given the double nearest to it and a remainder of the right sign.
   * Forcing an inexact double's last bit to 1 keeps it off every tie and step of a shorter format.
   */
  double round(double nearest, double remainder) {
    long bits = Double.doubleToRawLongBits(nearest);
    long rest = Double.doubleToRawLongBits(remainder);
    // Free of branches, since whether a result is exact cannot be foreseen.
    long inexact = -(rest & Long.MAX_VALUE) >>> 63;
    long overshot = inexact & (bits ^ rest) >>> 63;
    return nearest == 0 ? 0 : round(Double.longBitsToDouble((bits - overshot) | inexact));
  }

  /** The bits that stand for a value of this format: sign, biased exponent, fraction. */
  long encode(double x) {
    if (this == IEEE64) {
      return Double.doubleToRawLongBits(x);
    } else if (this == IEEE32) {
      return Integer.toUnsignedLong(Float.floatToRawIntBits((float) x));
    } else if (x == 0) {
      return 0;
    }
    int exponent = exponent(x);
    long fraction = (long) (Math.abs(x) * powerOfTwo(fractionBits - exponent * digitBits));
    return (x < 0 ? 1L << (bits - 1) : 0)
        | (long) (exponent - minExponent) << fractionBits
        | fraction;
  }

  double decode(long code) {
    if (this == IEEE64) {
      return Double.longBitsToDouble(code);
    } else if (this == IEEE32) {
      return Float.intBitsToFloat((int) code);
    }
    int exponent = (int) (code >>> fractionBits & (maxExponent - minExponent)) + minExponent;
    double fraction = (double) (code & ((1L << fractionBits) - 1));
    double magnitude = fraction * powerOfTwo(exponent * digitBits - fractionBits);
    return (code >>> (bits - 1) & 1) == 0 ? magnitude : -magnitude;
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  private int exponent(double x) {
    return (Math.getExponent(x) >> Integer.numberOfTrailingZeros(digitBits)) + 1;
  }
}
