package org.etatape.inverse.file;

import org.etatape.machine.Core;

/**
 * Step 5 as a tape job: each pass over A collects as many rows as free core will hold, and writes
 * them to the second drive.
 */
public final class Transposer {
  private static final String AREA = "transposing";

  private Transposer() {}

  public static void transpose(Core core, MatrixFile source, MatrixFile target, int[] rowLengths) {
    int entryWords = 1 + core.numberWords();
    long room = core.free();
    int first = 0;
    while (first < rowLengths.length) {
      int end = first;
      long words = 0;
      do {
        words += 1 + (long) rowLengths[end++] * entryWords;
      } while (end < rowLengths.length && words + 1 + (long) rowLengths[end] * entryWords <= room);
      core.claim(AREA, words);
      copyRows(source, target, rowLengths, first, end);
      first = end;
    }
    core.release(AREA);
    target.writeUnitMatrix(source.columns());
  }

  private static void copyRows(
      MatrixFile source, MatrixFile target, int[] rowLengths, int first, int end) {
    int[] next = new int[end - first];
    int total = 0;
    for (int i = first; i < end; i++) {
      next[i - first] = total;
      total += rowLengths[i];
    }
    int[] indices = new int[total];
    double[] values = new double[total];
    for (int j = 0; j < source.columns() && total > 0; j++) {
      Entries column = source.read(j);
      for (int k = 0; k < column.count; k++) {
        int i = column.indices[k];
        if (i >= first && i < end) {
          int slot = next[i - first]++;
          indices[slot] = j;
          values[slot] = column.values[k];
        }
      }
    }
    source.drive.rewind();
    for (int i = first; i < end; i++) {
      target.write(i, indices, values, next[i - first] - rowLengths[i], next[i - first]);
    }
  }
}
