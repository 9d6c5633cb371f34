package org.etatape.inverse;

import java.util.Arrays;

/**
 * A column or row in core. The list of its nonzeros only saves the host from testing for zero,
 * which costs the simulated program nothing, so the list takes no core.
 */
public final class WorkVector {
  public final double[] values;
  private final int[] nonzeros;
  private int count = -1;
  private final double negligible;

  WorkVector(double[] values, double negligible) {
    this.values = values;
    this.negligible = negligible;
    nonzeros = new int[values.length + 1];
  }

  /** The number of nonzeros. The first call after a change also clears negligible entries. */
  public int count() {
    if (count < 0) {
      gather();
    }
    return count;
  }

  /** The position of a nonzero, after {@link #count}. */
  public int nonzero(int k) {
    return nonzeros[k];
  }

  public void clear() {
    Arrays.fill(values, 0);
    count = -1;
  }

  /** To be called after writing to the values. */
  public void changed() {
    count = -1;
  }

  private void gather() {
    int found = 0;
    // Free of branches, since zeros fall unpredictably.
    for (int i = 0; i < values.length; i++) {
      nonzeros[found] = i;
      found += (int) (-(Double.doubleToRawLongBits(values[i]) & Long.MAX_VALUE) >>> 63);
    }
    int kept = 0;
    for (int k = 0; k < found; k++) {
      int i = nonzeros[k];
      if (Math.abs(values[i]) <= negligible) {
        values[i] = 0;
      } else {
        nonzeros[kept++] = i;
      }
    }
    count = kept;
  }
}
