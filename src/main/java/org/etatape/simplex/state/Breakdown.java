package org.etatape.simplex.state;

/**
 * The pivoting cannot go on as it is. The basis is whole, and a solve can take it up again after a
 * reinversion.
 */
public final class Breakdown extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean stagnation;

  private Breakdown(String cause, boolean stagnation) {
    super(cause);
    this.stagnation = stagnation;
  }

  /** No sound pivot can be found. */
  public static Breakdown numerical(String cause) {
    return new Breakdown(cause, false);
  }

  /** The pivots are sound, and lead nowhere. */
  public static Breakdown stagnation(String cause) {
    return new Breakdown(cause, true);
  }

  public boolean isStagnation() {
    return stagnation;
  }
}
