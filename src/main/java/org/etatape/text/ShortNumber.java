package org.etatape.text;

/** Numbers as they are written on a blackboard. */
public final class ShortNumber {
  private static final int LARGEST_DENOMINATOR = 999;
  private static final int LONGEST_FRACTION = 7;
  private static final double CLOSE = 1e-11;

  private ShortNumber() {}

  /** A whole number, a fraction if a short one is right to 11 digits, or else five digits. */
  public static String of(double value) {
    for (int below = 1; below <= LARGEST_DENOMINATOR && Double.isFinite(value); below++) {
      double above = Math.rint(value * below);
      if (Math.abs(value * below - above) <= CLOSE * Math.abs(above)) {
        if (below == 1) {
          return Figures.number(above + 0.0);
        } else if ((Figures.number(Math.abs(above)) + "/" + below).length() <= LONGEST_FRACTION) {
          return (long) above + "/" + below;
        }
        break;
      }
    }
    return Figures.number(value, 5);
  }
}
