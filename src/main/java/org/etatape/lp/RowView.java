package org.etatape.lp;

/** A problem's matrix by rows: row i has the entries from {@code starts[i]}, in column order. */
final class RowView {
  final int[] starts;
  final int[] columns;
  final double[] values;

  RowView(Problem problem) {
    starts = new int[problem.rowCount() + 1];
    columns = new int[problem.entryCount()];
    values = new double[problem.entryCount()];
    for (int k = 0; k < problem.entryCount(); k++) {
      starts[problem.entryRow(k) + 1]++;
    }
    for (int i = 0; i < problem.rowCount(); i++) {
      starts[i + 1] += starts[i];
    }
    int[] next = starts.clone();
    for (int j = 0; j < problem.columnCount(); j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        int place = next[problem.entryRow(k)]++;
        columns[place] = j;
        values[place] = problem.entryValue(k);
      }
    }
  }

  int length(int row) {
    return starts[row + 1] - starts[row];
  }
}
