package org.etatape.console.view;

import org.etatape.report.Figures;

/** A long list is cut to a screenful, unless all of it is asked for. */
final class ShortList {
  /** What fits on a screen of 24 lines. */
  static final int LINES = 16;

  private ShortList() {}

  /** The line under a list of which only some has been shown; otherwise nothing. */
  static String more(int shown, int all, String command) {
    return shown >= all
        ? ""
        : "and " + Figures.count(all - shown) + " more; `" + command + "` lists them\n";
  }
}
