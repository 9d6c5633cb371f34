package org.etatape.io;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelling was meant to be. */
public final class Suggestions {
  /** Longer words are compared only for case, so that a search stays quick. */
  private static final int LONGEST_WORD = 64;

  private Suggestions() {}

  /**
   * The first of the known words that are fewest slips away, allowing one slip in three letters and
   * ignoring case; failing that, the first that begins with the word.
   */
  public static Optional<String> closest(String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    int allowed = Math.min(3, (typed.length() + 1) / 3);
    int fewest = typed.length() > LONGEST_WORD ? 1 : allowed + 1;
    String best = null;
    String completion = null;
    for (String candidate : known) {
      String other = candidate.toLowerCase(Locale.ROOT);
      if (other.equals(typed)) {
        return Optional.of(candidate);
      }
      if (fewest > 1 && Math.abs(other.length() - typed.length()) < fewest) {
        int slips = slips(typed, other, fewest);
        if (slips < fewest) {
          fewest = slips;
          best = candidate;
        }
      }
      if (completion == null && typed.length() >= 3 && other.startsWith(typed)) {
        completion = candidate;
      }
    }
    return Optional.ofNullable(best == null ? completion : best);
  }

  /** Either " Did you mean X?" or nothing. */
  public static String hint(String word, Collection<String> known) {
    Optional<String> closest = closest(word, known);
    return closest.isPresent() ? " Did you mean " + Printable.of(closest.get()) + "?" : "";
  }

  /** Letters added, dropped, changed or swapped with a neighbour; counting stops at {@code cap}. */
  private static int slips(String a, String b, int cap) {
    int[] older = new int[b.length() + 1];
    int[] old = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = older;
      older = old;
      old = row;
      row = spare;
      row[0] = i;
      int least = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(old[j - 1] + change, Math.min(old[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least >= cap) {
        return cap;
      }
    }
    return row[b.length()];
  }
}
