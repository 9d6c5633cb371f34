package org.etatape.lp;

/**
 * How firmly a verdict is established.
 *
 * @param isExact whether it was proved in rational arithmetic, or holds only to the audit's
 *     tolerance
 * @param fraction an exact optimum in lowest terms, such as {@code 22/3}, if that is short; else
 *     empty
 * @param flaw what the exact check found wrong; empty if it passed or was not run
 * @param replacesFigures whether a short format's own figures were too rough to pass the audit, so
 *     that exact ones stand in for them
 */
public record Proof(boolean isExact, String fraction, String flaw, boolean replacesFigures) {
  public static final Proof EXACT = new Proof(true, "", "");

  /** The audit passed, and the exact check was not run. */
  public static final Proof TOLERANCE = new Proof(false, "", "");

  public Proof(boolean isExact, String fraction, String flaw) {
    this(isExact, fraction, flaw, false);
  }

  public Proof replacingFigures() {
    return new Proof(isExact, fraction, flaw, true);
  }

  /** The name used in JSON. */
  public String label() {
    return isExact ? "exact" : "tolerance";
  }
}
