package org.etatape.io;

import java.util.Locale;

/** Makes the user's text safe to show on a terminal. */
public final class Printable {
  private Printable() {}

  /**
   * The text with each control, direction-changing or invisible character spelt out, as in {@code
   * <U+001B>}. The result is one line, and a second application leaves it unchanged.
   */
  public static String of(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (isHidden(c)) {
        shown.append(String.format(Locale.ROOT, "<U+%04X>", c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return shown.toString();
  }

  /** Like {@link #of}, but text beyond {@code length} characters gives way to three dots. */
  public static String clipped(String text, int length) {
    if (text.length() <= length) {
      return of(text);
    }
    int end = Character.isLowSurrogate(text.charAt(length)) ? Math.max(0, length - 1) : length;
    return of(text.substring(0, end)) + "...";
  }

  private static boolean isHidden(int c) {
    if (c >= ' ' && c <= '~') {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
