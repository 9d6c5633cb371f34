package org.etatape.browser.jdk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.UnknownFormatConversionException;

/**
 * {@code String.format} in the root locale, for the conversions s, c, d, x, X, f, e and n. TeaVM's
 * lacks some, rounds %f in another way, and brings the tables of every locale with it.
 */
public final class Formats {
  private static final String STRING = "java.lang.String";

  private Formats() {}

  @Replaces(STRING)
  public static String format(Locale unused, String format, Object[] arguments) {
    return formatted(format, arguments);
  }

  @Replaces(STRING)
  public static String format(String format, Object[] arguments) {
    return formatted(format, arguments);
  }

  @Replaces(value = STRING, instance = true)
  public static String formatted(String format, Object[] arguments) {
    StringBuilder out = new StringBuilder();
    int next = 0;
    int from = 0;
    for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', from)) {
      out.append(format, from, at);
      int end = at + 1;
      while ("$-+,.0123456789".indexOf(format.charAt(end)) >= 0) {
        end++;
      }
      char conversion = format.charAt(end);
      String spec = format.substring(at + 1, end);
      int dollar = spec.indexOf('$');
      if (conversion == '%' || conversion == 'n') {
        out.append(conversion == 'n' ? '\n' : '%');
      } else {
        int index = dollar < 0 ? next++ : Integer.parseInt(spec.substring(0, dollar)) - 1;
        out.append(field(spec.substring(dollar + 1), conversion, arguments[index]));
      }
      from = end + 1;
    }
    return out.append(format, from, format.length()).toString();
  }

  /** {@code spec} is the flags, the width and the precision. */
  private static String field(String spec, char conversion, Object value) {
    int digits = 0;
    while (digits < spec.length() && "-+,0".indexOf(spec.charAt(digits)) >= 0) {
      digits++;
    }
    String flags = spec.substring(0, digits);
    int point = spec.indexOf('.');
    int width = Integer.parseInt("0" + spec.substring(digits, point < 0 ? spec.length() : point));
    int precision = point < 0 ? -1 : Integer.parseInt(spec.substring(point + 1));
    String text = convert(conversion, precision, value);
    String sign = "";
    if ("dfe".indexOf(conversion) >= 0) {
      sign = text.startsWith("-") ? "-" : flags.contains("+") ? "+" : "";
      text = text.startsWith("-") ? text.substring(1) : text;
      text = flags.contains(",") ? grouped(text) : text;
    }
    int gap = Math.max(0, width - sign.length() - text.length());
    if (flags.contains("0")) {
      return sign + "0".repeat(gap) + text;
    }
    return flags.contains("-") ? sign + text + " ".repeat(gap) : " ".repeat(gap) + sign + text;
  }

  private static String convert(char conversion, int precision, Object value) {
    String text = String.valueOf(value);
    return switch (conversion) {
      case 's' -> precision < 0 || precision > text.length() ? text : text.substring(0, precision);
      case 'c' -> value instanceof Integer code ? new String(Character.toChars(code)) : text;
      case 'd' -> text;
      case 'x' -> value instanceof Long l ? Long.toHexString(l) : hex((Number) value);
      case 'X' -> convert('x', precision, value).toUpperCase(Locale.ROOT);
      case 'f', 'e' ->
          Double.isFinite(((Number) value).doubleValue())
              ? decimal(text, conversion, precision < 0 ? 6 : precision)
              : text;
      default -> throw new UnknownFormatConversionException(String.valueOf(conversion));
    };
  }

  private static String hex(Number number) {
    return Integer.toHexString(number instanceof Byte b ? b & 0xFF : number.intValue());
  }

  /** Java rounds the shortest decimal of a double, and rounds a half up. */
  private static String decimal(String shortest, char conversion, int places) {
    String sign = shortest.startsWith("-") ? "-" : "";
    BigDecimal size = new BigDecimal(shortest).abs();
    if (conversion == 'f') {
      return sign + size.setScale(places, RoundingMode.HALF_UP).toPlainString();
    }
    BigDecimal rounded = size.round(new MathContext(places + 1));
    int exponent = size.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
    return sign
        + rounded.movePointLeft(exponent).setScale(places, RoundingMode.HALF_UP).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String grouped(String number) {
    int whole = 0;
    while (whole < number.length() && Character.isDigit(number.charAt(whole))) {
      whole++;
    }
    StringBuilder text = new StringBuilder(number);
    for (int at = whole - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
