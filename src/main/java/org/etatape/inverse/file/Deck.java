package org.etatape.inverse.file;

/** The matrix as it comes in, column by column. It is read once, on to tape. */
public interface Deck {
  int rows();

  int columns();

  /** The most nonzeros in any one column. */
  int longestLine();

  /** Fills in a column's nonzeros, in the machine's format, and returns their number. */
  int column(int column, int[] rows, double[] values);
}
