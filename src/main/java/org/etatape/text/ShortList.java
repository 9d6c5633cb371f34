package org.etatape.text;

/** A long list is cut to a screenful, unless all of it is asked for. */
public final class ShortList {
  /** What fits on a screen of 24 lines. */
  public static final int LINES = 16;

  private ShortList() {}

  /** The line under a list of which only some has been shown; otherwise nothing. */
  public static String more(int shown, int all, String command) {
    return shown >= all
        ? ""
        : "and " + Figures.count(all - shown) + " more; `" + command + "` lists them\n";
  }
}
