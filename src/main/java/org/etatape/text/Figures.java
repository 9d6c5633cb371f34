package org.etatape.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as people read them, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Such as 12,345. */
  public static String count(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Up to ten significant digits, with no trailing zeros. */
  public static String number(double value) {
    return number(value, 10);
  }

  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return value == 0 || (size >= 1e-5 && size < 1e15)
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** With so many decimals, and commas between thousands. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%,." + decimals + "f", value)
        : number(value);
  }

  /** Such as 0.317 s, 4 min 07 s or 2 h 05 min. */
  public static String duration(double seconds) {
    if (seconds < 59.9995) {
      return fixed(seconds, 3) + " s";
    }
    long whole = Math.round(seconds);
    if (whole < 3600) {
      return String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60);
    }
    long minutes = Math.round(seconds / 60);
    return String.format(Locale.ROOT, "%,d h %02d min", minutes / 60, minutes % 60);
  }

  /** In one unit, such as 0.317 s, 35.9 min or 41 days. */
  public static String roughDuration(double seconds) {
    if (seconds < 59.95) {
      return amount(seconds) + " s";
    } else if (seconds < 59.95 * 60) {
      return fixed(seconds / 60, 1) + " min";
    }
    double hours = seconds / 3600;
    return hours < 99.95 ? fixed(hours, 1) + " h" : fixed(hours / 24, 0) + " days";
  }

  /** Such as "1 row" or "1,200 rows". */
  public static String counted(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** Such as 0.62, 1.38 or 240. A ratio near 1 gets the digits that show which side it is on. */
  public static String ratio(double ratio) {
    int decimals = ratio >= 99.95 ? 0 : ratio >= 9.995 ? 1 : ratio > 0 && ratio < 0.095 ? 3 : 2;
    while (ratio != 1 && decimals < 6 && Math.abs(ratio - 1) < 0.5 * Math.pow(10, -decimals)) {
      decimals++;
    }
    return fixed(ratio, decimals);
  }

  /** Seconds or feet, with fewer decimals as they grow. */
  public static String amount(double value) {
    return fixed(value, value >= 999.95 ? 0 : value >= 9.9995 ? 1 : 3);
  }
}
