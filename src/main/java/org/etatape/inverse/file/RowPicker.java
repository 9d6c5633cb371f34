package org.etatape.inverse.file;

/** Gives the rows of A from its columns, in place of the transposed tape. */
interface RowPicker {
  void begin(int row);

  /** Fills in as much more of the row as there is room for, and says whether any may be left. */
  boolean fill(Entries part);
}
