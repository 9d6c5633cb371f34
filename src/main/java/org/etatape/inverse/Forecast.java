package org.etatape.inverse;

import java.util.List;

/** Guesses, while BTRAN's pass over A is forming rows, which columns will be wanted next. */
public interface Forecast {
  /**
   * How likely a nonbasic variable is to enter, on any scale; 0 or less if it is not.
   *
   * @param rows the rows being formed, whose entries for this variable are known by now
   */
  double likelihood(int variable, List<WorkVector> rows);
}
