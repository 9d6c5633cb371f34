package org.etatape.text;

/** How many columns of a terminal some text takes. */
public final class TextWidth {
  /** First and last code points of the ranges that Unicode calls wide, and of most emoji. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2329, 0x232A, 0x2E80, 0x303E, 0x3040, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF,
    0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF00, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1FAFF, 0x20000,
    0x3FFFD
  };

  private TextWidth() {}

  public static int of(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int point = text.codePointAt(i);
      width += point < 0x300 ? 1 : of(point);
    }
    return width;
  }

  private static int of(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int range = 0; range < WIDE.length; range += 2) {
      if (point >= WIDE[range] && point <= WIDE[range + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
