package org.etatape.lp;

import java.util.Locale;

/**
 * How a solve ended. The first three are verdicts on the problem; the rest say why there is none.
 */
public enum Status {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  ITERATION_LIMIT,
  TIME_LIMIT,
  CORE_TOO_SMALL,
  LOST_ACCURACY,
  TAPE_FAULT,
  INTERRUPTED;

  public boolean isVerdict() {
    return this == OPTIMAL || this == INFEASIBLE || this == UNBOUNDED;
  }

  /** The name used in reports and JSON, such as {@code lost-accuracy}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
