package org.etatape.format;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.etatape.lp.Problem;

/** Keeps the names made up for unnamed rows clear of the names that the user chose. */
final class RowNames {
  private final Set<String> chosen = new HashSet<>();
  private final Map<Integer, String> madeUp = new HashMap<>();

  void chosen(String name) {
    chosen.add(name);
  }

  void madeUp(int row, String name) {
    madeUp.put(row, name);
  }

  /** Adds underscores to each made-up name that clashes. */
  void separate(Problem.Builder builder) {
    for (Map.Entry<Integer, String> row : madeUp.entrySet()) {
      String name = row.getValue();
      while (chosen.contains(name)) {
        name += "_";
      }
      builder.rowName(row.getKey(), name);
    }
    chosen.clear();
    madeUp.clear();
  }
}
