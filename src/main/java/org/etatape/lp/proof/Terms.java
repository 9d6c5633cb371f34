package org.etatape.lp.proof;

import java.util.Arrays;

/** The entries of a sparse matrix of residues, in the order in which they were added. */
final class Terms {
  int[] rows = new int[16];
  int[] columns = new int[16];
  int[] values = new int[16];
  int size;

  void add(int row, int column, int value) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      columns = Arrays.copyOf(columns, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  /** Takes M·x, or Mᵀ·x, from the target. */
  void subtractProduct(int[] x, boolean transposed, long[] target) {
    int[] from = transposed ? rows : columns;
    int[] to = transposed ? columns : rows;
    for (int k = 0; k < size; k++) {
      target[to[k]] -= (long) values[k] * x[from[k]];
    }
  }
}
