package org.etatape.machine;

import java.util.Locale;

/** What a piece of tape motion or arithmetic is for. */
public enum Purpose {
  LOAD,
  TRANSPOSE,
  FETCH,
  COLUMN,
  ROW,
  PRICE,
  APPEND,
  REINVERT,
  /** Work in core between passes: choosing a pivot and updating the vectors. */
  PIVOT;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
