package org.etatape.run;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;
import org.etatape.machine.Machine;

/** A core limit such as {@code 1.5x}: so many times the {@linkplain LeastCore least core}. */
public record CoreMultiple(BigDecimal times) {
  private static final Pattern SPELLING = Pattern.compile("[^a-zA-Z]*[xX×]");
  private static final BigDecimal LEAST = new BigDecimal("0.1");
  private static final BigDecimal MOST = new BigDecimal("1000");

  /** The core option of these settings, if it is a multiple. */
  public static Optional<CoreMultiple> of(Settings settings) {
    String core = settings.get(Setting.CORE);
    return isMeant(core) ? Optional.of(parse(core)) : Optional.empty();
  }

  static boolean isMeant(String text) {
    return SPELLING.matcher(text).matches();
  }

  static CoreMultiple parse(String text) {
    String number = text.substring(0, text.length() - 1).strip();
    if (number.matches("\\d{1,9}|\\d{0,9}\\.\\d{1,9}")) {
      BigDecimal times = new BigDecimal(number).stripTrailingZeros();
      if (times.compareTo(LEAST) >= 0 && times.compareTo(MOST) <= 0) {
        return new CoreMultiple(times);
      }
    }
    throw new IllegalArgumentException(
        "a multiple of the least core must be from %sx to %sx, written like 1.5x, not '%s'"
            .formatted(LEAST, MOST, text));
  }

  /** These settings with this multiple of so many words as their limit, rounded up. */
  public Settings applied(Settings settings, long leastWords) {
    BigDecimal words = times.multiply(BigDecimal.valueOf(leastWords));
    long whole = words.setScale(0, RoundingMode.CEILING).longValue();
    return settings.with(Setting.CORE, Long.toString(Math.min(whole, Machine.MOST_CORE_WORDS)));
  }

  @Override
  public String toString() {
    return times.toPlainString() + "x";
  }
}
