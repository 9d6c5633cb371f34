package org.etatape.text;

import java.util.ArrayList;
import java.util.List;

/** Text that is meant to be seen whole, without scrolling. */
public final class Screen {
  private Screen() {}

  /** Takes out empty lines, the last first, until there are no more than so many lines in all. */
  public static List<String> fitted(List<String> lines, int most) {
    List<String> kept = new ArrayList<>(lines);
    while (kept.size() > most && kept.contains("")) {
      kept.remove(kept.lastIndexOf(""));
    }
    return kept;
  }
}
