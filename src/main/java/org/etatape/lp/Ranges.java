package org.etatape.lp;

import java.util.List;
import java.util.Locale;

/**
 * The intervals in which an optimal basis stays optimal, when one figure of the problem changes at
 * a time.
 *
 * @param costs one for each column
 * @param limits one for each row. The two limits of a row move together, as they do for its dual,
 *     and the range is that of the one which binds or is nearer.
 */
public record Ranges(List<Range> costs, List<Range> limits, Uniqueness uniqueness) {
  /**
   * An interval, in the problem's own units. An end that does not exist is an infinity.
   *
   * @param given the figure as the problem has it; NaN for a row with no limit
   */
  public record Range(double low, double given, double high) {}

  /** Whether any other point reaches the same optimum. */
  public enum Uniqueness {
    UNIQUE,
    NOT_UNIQUE,
    /** The basis is degenerate, or the arithmetic too short to say. */
    UNKNOWN;

    /** The name used in JSON. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Ranges {
    costs = List.copyOf(costs);
    limits = List.copyOf(limits);
  }
}
