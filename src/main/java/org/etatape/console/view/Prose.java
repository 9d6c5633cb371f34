package org.etatape.console.view;

import org.etatape.io.Printable;
import org.etatape.report.Figures;

/** Fits sentences to a width. */
public final class Prose {
  /** The width of plain output, and of the notes under tables. */
  public static final int WIDTH = 79;

  private Prose() {}

  /** One printable paragraph, with each line ended by a newline. */
  public static String wrap(String text) {
    return wrap(text, WIDTH);
  }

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

  /** The line under a list of which only some has been shown; otherwise nothing. */
  static String more(int shown, int all, String command) {
    return shown >= all
        ? ""
        : "and " + Figures.count(all - shown) + " more; `" + command + "` lists them\n";
  }
}
