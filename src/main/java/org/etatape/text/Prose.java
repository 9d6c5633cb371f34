package org.etatape.text;

import java.util.List;
import org.etatape.io.Printable;

/** Fits sentences to a width. */
public final class Prose {
  /** One short of 80 columns, because some terminals add a line break after a full line. */
  public static final int WIDTH = 79;

  private Prose() {}

  /** One printable paragraph, with each line ended by a newline. */
  public static String wrap(String text) {
    return wrap(text, WIDTH);
  }

  /** A word longer than the width has a line to itself. */
  public static String wrap(String text, int width) {
    StringBuilder lines = new StringBuilder();
    int used = 0;
    for (String word : Printable.of(text.strip()).split(" +", -1)) {
      if (used > 0) {
        boolean fits = used + 1 + word.length() <= width;
        lines.append(fits ? ' ' : '\n');
        used = fits ? used + 1 : 0;
      }
      lines.append(word);
      used += word.length();
    }
    return lines.append('\n').toString();
  }

  /** Such as "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
