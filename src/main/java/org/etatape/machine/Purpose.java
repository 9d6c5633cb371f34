package org.etatape.machine;

import java.util.Arrays;
import java.util.List;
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
  PIVOT,
  /** All that is done to find the ranges of an optimum, if they are asked for. */
  RANGE;

  /** Those that a report lists. Ranging is among them only if it was asked for. */
  public static List<Purpose> listed(boolean withRanges) {
    return Arrays.stream(values()).filter(purpose -> withRanges || purpose != RANGE).toList();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
