package org.etatape.lp;

import java.util.Arrays;

/** Matrix entries in the order given, sorted into columns in linear time. */
final class Triplets {
  /** Compressed columns, in row order, with repeats summed and zeros dropped. */
  static final class ByColumns {
    final int[] starts;
    final int[] rows;
    final double[] values;

    private ByColumns(int columnCount, int capacity) {
      starts = new int[columnCount + 1];
      rows = new int[capacity];
      values = new double[capacity];
    }
  }

  private int[] rows = new int[16];
  private int[] columns = new int[16];
  private double[] values = new double[16];
  private int size;

  void add(int row, int column, double value) {
    if (size == rows.length) {
      int capacity = size + size / 2;
      rows = Arrays.copyOf(rows, capacity);
      columns = Arrays.copyOf(columns, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    rows[size] = row;
    columns[size] = column;
    values[size++] = value;
  }

  ByColumns byColumns(int rowCount, int columnCount) {
    int[] order = new int[size];
    Arrays.setAll(order, k -> k);
    order = sorted(sorted(order, rows, rowCount), columns, columnCount);
    ByColumns matrix = new ByColumns(columnCount, size);
    int kept = 0;
    int next = 0;
    for (int j = 0; j < columnCount; j++) {
      while (next < size && columns[order[next]] == j) {
        int row = rows[order[next]];
        double sum = 0;
        while (next < size && columns[order[next]] == j && rows[order[next]] == row) {
          sum = Decimals.sum(sum, values[order[next++]]);
        }
        if (!Double.isFinite(sum)) {
          throw new IllegalArgumentException("row " + row + ", column " + j + " overflows");
        }
        if (sum != 0) {
          matrix.rows[kept] = row;
          matrix.values[kept++] = sum;
        }
      }
      matrix.starts[j + 1] = kept;
    }
    return matrix;
  }

  /** A stable counting sort of entry numbers by key. */
  private static int[] sorted(int[] order, int[] keys, int keyCount) {
    int[] next = new int[keyCount + 1];
    for (int entry : order) {
      next[keys[entry] + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      next[key + 1] += next[key];
    }
    int[] result = new int[order.length];
    for (int entry : order) {
      result[next[keys[entry]]++] = entry;
    }
    return result;
  }
}
