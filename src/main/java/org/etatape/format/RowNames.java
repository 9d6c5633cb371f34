package org.etatape.format;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.etatape.lp.Problem;

/** Keeps the names made up for unnamed rows clear of the names that the user chose. */
final class RowNames {
  private RowNames() {}

  /** The problem itself, or a copy in which each clashing made-up name has gained underscores. */
  static Problem distinct(Problem problem, BitSet madeUp) {
    if (madeUp.isEmpty()) {
      return problem;
    }
    Set<String> chosen = new HashSet<>();
    for (int i = madeUp.nextClearBit(0); i < problem.rowCount(); i = madeUp.nextClearBit(i + 1)) {
      chosen.add(problem.rowName(i));
    }
    for (int i = madeUp.nextSetBit(0); i >= 0; i = madeUp.nextSetBit(i + 1)) {
      if (chosen.contains(problem.rowName(i))) {
        return renamed(problem, madeUp, chosen);
      }
    }
    return problem;
  }

  private static Problem renamed(Problem problem, BitSet madeUp, Set<String> chosen) {
    Problem.Builder copy =
        Problem.builder(problem.name()).maximize(problem.maximize()).constant(problem.constant());
    for (int i = 0; i < problem.rowCount(); i++) {
      String name = problem.rowName(i);
      while (madeUp.get(i) && chosen.contains(name)) {
        name += "_";
      }
      copy.addRow(name, problem.rowLower(i), problem.rowUpper(i));
    }
    for (int j = 0; j < problem.columnCount(); j++) {
      copy.addColumn(
          problem.columnName(j), problem.cost(j), problem.columnLower(j), problem.columnUpper(j));
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        copy.add(problem.entryRow(k), j, problem.entryValue(k));
      }
    }
    return copy.build();
  }
}
