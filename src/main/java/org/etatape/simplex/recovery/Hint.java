package org.etatape.simplex.recovery;

/**
 * What the exact check has told the machine about its next pivot.
 *
 * @param entering a nonbasic variable that must move, or −1
 * @param leaving a basic variable that must go to a bound, or −1
 * @param direction the way that the leaving variable needs to go or, with none, the entering one
 */
public record Hint(int entering, int leaving, int direction) {
  public static final Hint NONE = new Hint(-1, -1, 0);
}
