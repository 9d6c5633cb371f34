package org.etatape.simplex.ranging;

/** Shows the rows of basic variables entry by entry, beside the reduced costs. */
interface RowScan {
  interface Entry {
    /** The row of the k-th variable asked for has this entry, for a variable that can move. */
    void accept(int k, int nonbasic, double entry, double reducedCost);
  }

  interface Price {
    void accept(int nonbasic, double reducedCost);
  }

  /** The numbers of work area that so many rows take, or so many columns between two scans. */
  long numbers(int vectors);

  /** Shows the reduced cost of each variable that can move, now or in the first scan. */
  void price(Price price);

  /** Finds these variables' rows together. */
  void scan(int[] basics, Entry entry);
}
