package org.etatape.lp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.etatape.lp.Inspection.Duplicate;

/**
 * Finds rows that are multiples of earlier rows, in one pass, by hashing each row's proportions.
 */
final class DuplicateRows {
  private static final double TOLERANCE = 1e-12;

  /** The hash ignores this many low bits, so that 0.1 : 0.3 meets 1 : 3. */
  private static final int ROUNDED_BITS = 24;

  /** The first row of a set of multiples, and the limits that the set so far puts on it. */
  private static final class Original {
    final int row;
    double lower;
    double upper;

    Original(int row, double lower, double upper) {
      this.row = row;
      this.lower = lower;
      this.upper = upper;
    }
  }

  private DuplicateRows() {}

  static List<Duplicate> find(Problem problem, RowView rows) {
    List<Duplicate> found = new ArrayList<>();
    Map<Long, Original> originals = new HashMap<>();
    for (int i = 0; i < problem.rowCount(); i++) {
      if (rows.length(i) == 0) {
        continue;
      }
      double lower = problem.rowLower(i);
      double upper = problem.rowUpper(i);
      Original first = originals.putIfAbsent(hash(rows, i), new Original(i, lower, upper));
      if (first != null && proportional(rows, i, first.row)) {
        double factor = rows.values[rows.starts[i]] / rows.values[rows.starts[first.row]];
        double least = (factor > 0 ? lower : upper) / factor;
        double most = (factor > 0 ? upper : lower) / factor;
        boolean contradicts =
            Inspection.exceeds(least, first.upper, 0) || Inspection.exceeds(first.lower, most, 0);
        if (!contradicts) {
          first.lower = Math.max(first.lower, least);
          first.upper = Math.min(first.upper, most);
        }
        found.add(new Duplicate(i, first.row, factor, contradicts));
      }
    }
    return List.copyOf(found);
  }

  private static long hash(RowView rows, int row) {
    long hash = 1;
    for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
      long bits = Double.doubleToLongBits(rows.values[k] / rows.values[rows.starts[row]]);
      hash = mix(mix(hash, rows.columns[k]), (bits + (1L << (ROUNDED_BITS - 1))) >>> ROUNDED_BITS);
    }
    return hash;
  }

  private static long mix(long hash, long value) {
    long product = (hash + value) * 0x9e3779b97f4a7c15L;
    return product ^ (product >>> 31);
  }

  private static boolean proportional(RowView rows, int row, int other) {
    int a = rows.starts[row];
    int b = rows.starts[other];
    double factor = rows.values[a] / rows.values[b];
    boolean same = rows.length(row) == rows.length(other);
    for (int k = 0; same && k < rows.length(row); k++) {
      double value = rows.values[a + k];
      same =
          rows.columns[a + k] == rows.columns[b + k]
              && Math.abs(value - factor * rows.values[b + k]) <= TOLERANCE * Math.abs(value);
    }
    return same;
  }
}
