package org.etatape.lp.proof;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Sparse Gaussian elimination modulo a prime. Nothing is rounded, so any nonzero will do as a pivot
 * and only fill matters: each pivot is in a shortest column, and in the shortest row of that
 * column.
 */
final class ModularLu {
  private final Modulus modulus;
  private final int order;

  // By step of the elimination: the pivot, and where the rest of its column and its row begin.
  private final int[] pivotRows;
  private final int[] pivotColumns;
  private final int[] reciprocals;
  private final int[] lowerStarts;
  private final int[] upperStarts;
  private final Terms lower = new Terms();
  private final Terms upper = new Terms();
  private int rank;

  /** A row or column of the part that is still to be eliminated. Only rows hold values. */
  private static final class Line {
    int[] indices = new int[4];
    int[] values = new int[4];
    int count;

    void add(int index, int value) {
      if (count == indices.length) {
        indices = Arrays.copyOf(indices, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      indices[count] = index;
      values[count++] = value;
    }

    int remove(int index) {
      int k = 0;
      while (indices[k] != index) {
        k++;
      }
      int value = values[k];
      indices[k] = indices[--count];
      values[k] = values[count];
      return value;
    }
  }

  ModularLu(Modulus modulus, int order, Terms matrix, Budget budget) {
    this.modulus = modulus;
    this.order = order;
    pivotRows = new int[order];
    pivotColumns = new int[order];
    reciprocals = new int[order];
    lowerStarts = new int[order + 1];
    upperStarts = new int[order + 1];
    new Elimination(matrix, budget).run();
  }

  boolean isSingular() {
    return rank < order;
  }

  /** The operations in one solve. */
  long size() {
    return lower.size + upper.size + 8L * order;
  }

  /** Solves Kx = b, or Kᵀx = b, and leaves b spoilt. */
  int[] solve(long[] b, boolean transposed) {
    // With K = L·D⁻¹·U, transposing only makes the triangles change places.
    int[] equations = transposed ? pivotColumns : pivotRows;
    int[] unknowns = transposed ? pivotRows : pivotColumns;
    int[] starts = transposed ? upperStarts : lowerStarts;
    int[] indices = transposed ? upper.columns : lower.rows;
    int[] values = transposed ? upper.values : lower.values;
    for (int step = 0; step < order; step++) {
      if (starts[step] < starts[step + 1] && b[equations[step]] != 0) {
        long t = divided(b[equations[step]], step);
        for (int k = starts[step]; k < starts[step + 1]; k++) {
          b[indices[k]] -= t * values[k];
        }
      }
    }
    starts = transposed ? lowerStarts : upperStarts;
    indices = transposed ? lower.rows : upper.columns;
    values = transposed ? lower.values : upper.values;
    int[] x = new int[order];
    for (int step = order - 1; step >= 0; step--) {
      long sum = b[equations[step]];
      for (int k = starts[step]; k < starts[step + 1]; k++) {
        sum -= (long) values[k] * x[indices[k]];
      }
      x[unknowns[step]] = sum == 0 ? 0 : divided(sum, step);
    }
    return x;
  }

  private int divided(long x, int step) {
    return modulus.reduce((long) modulus.reduce(x) * reciprocals[step]);
  }

  private final class Elimination {
    private final Budget budget;
    private final Line[] rows = new Line[order];
    private final Line[] columns = new Line[order];

    /** Columns as count × 2³² + number. Those whose counts have since changed are passed over. */
    private final PriorityQueue<Long> shortest = new PriorityQueue<>();

    /** Rows that have had one entry. Such a pivot makes no fill, however long its column. */
    private final Line singletons = new Line();

    /** For a column, its place in the row being updated, plus one; else 0. */
    private final int[] places = new int[order];

    Elimination(Terms matrix, Budget budget) {
      this.budget = budget;
      Arrays.setAll(rows, i -> new Line());
      Arrays.setAll(columns, j -> new Line());
      for (int k = 0; k < matrix.size; k++) {
        rows[matrix.rows[k]].add(matrix.columns[k], matrix.values[k]);
        columns[matrix.columns[k]].add(matrix.rows[k], 0);
      }
      for (int k = 0; k < order; k++) {
        noteRow(k);
        noteColumn(k);
      }
    }

    void run() {
      while (rank < order && (singletons.count > 0 || !shortest.isEmpty())) {
        if (singletons.count > 0) {
          int i = singletons.indices[--singletons.count];
          if (rows[i].count == 1) {
            pivot(i, rows[i].indices[0]);
          }
        } else {
          long key = shortest.remove();
          Line column = columns[(int) key];
          if (column.count == key >>> 32) {
            pivot(shortestRow(column), (int) key);
          }
        }
      }
    }

    private int shortestRow(Line column) {
      int best = column.indices[0];
      for (int k = 1; k < column.count; k++) {
        best = rows[column.indices[k]].count < rows[best].count ? column.indices[k] : best;
      }
      return best;
    }

    private void pivot(int i, int j) {
      Line row = rows[i];
      Line column = columns[j];
      pivotRows[rank] = i;
      pivotColumns[rank] = j;
      reciprocals[rank] = modulus.inverse(row.remove(j));
      column.remove(i);
      budget.spend(30L * row.count);
      for (int k = 0; k < column.count; k++) {
        int other = column.indices[k];
        budget.spend(3L * rows[other].count + 8L * row.count);
        int value = rows[other].remove(j);
        lower.add(other, j, value);
        if (row.count > 0) {
          subtract(other, divided(value, rank), row);
        }
        noteRow(other);
      }
      for (int k = 0; k < row.count; k++) {
        upper.add(i, row.indices[k], row.values[k]);
        columns[row.indices[k]].remove(i);
        noteColumn(row.indices[k]);
      }
      row.count = 0;
      column.count = 0;
      lowerStarts[++rank] = lower.size;
      upperStarts[rank] = upper.size;
    }

    private void subtract(int i, long multiple, Line pivotRow) {
      Line row = rows[i];
      for (int k = 0; k < row.count; k++) {
        places[row.indices[k]] = k + 1;
      }
      for (int k = 0; k < pivotRow.count; k++) {
        int j = pivotRow.indices[k];
        long product = multiple * pivotRow.values[k];
        if (places[j] == 0) {
          row.add(j, modulus.reduce(-product));
          columns[j].add(i, 0);
        } else {
          row.values[places[j] - 1] = modulus.reduce(row.values[places[j] - 1] - product);
        }
      }
      int kept = 0;
      for (int k = 0; k < row.count; k++) {
        places[row.indices[k]] = 0;
        if (row.values[k] == 0) {
          columns[row.indices[k]].remove(i);
        } else {
          row.indices[kept] = row.indices[k];
          row.values[kept++] = row.values[k];
        }
      }
      row.count = kept;
    }

    private void noteRow(int i) {
      if (rows[i].count == 1) {
        singletons.add(i, 0);
      }
    }

    private void noteColumn(int j) {
      if (columns[j].count > 0) {
        shortest.add((long) columns[j].count << 32 | j);
      }
    }
  }
}
