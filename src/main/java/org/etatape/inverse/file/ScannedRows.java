package org.etatape.inverse.file;

/**
 * Finds a row by a whole pass over A. This is the last resort of a run that put off transposing and
 * has lost part of A from core, until its next reinversion writes the transposed tape after all.
 */
final class ScannedRows implements RowPicker {
  private final MatrixFile matrix;
  private int row;
  private int next;

  ScannedRows(MatrixFile matrix) {
    this.matrix = matrix;
  }

  @Override
  public void begin(int row) {
    this.row = row;
    next = 0;
  }

  @Override
  public boolean fill(Entries part) {
    for (part.count = 0; next < matrix.columns() && part.count < part.indices.length; next++) {
      Entries column = matrix.read(next);
      for (int k = 0; k < column.count; k++) {
        if (column.indices[k] == row) {
          part.indices[part.count] = next;
          part.values[part.count++] = column.values[k];
        }
      }
    }
    return next < matrix.columns();
  }
}
