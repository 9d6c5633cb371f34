package org.etatape.inverse.file;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An immutable list of nonzeros. */
public final class SparseVector {
  public static final SparseVector EMPTY = new SparseVector(new int[0], new double[0], 0);

  private final int[] indices;
  private final double[] values;

  /** Copies the first {@code size} of each array. */
  public SparseVector(int[] indices, double[] values, int size) {
    this.indices = Arrays.copyOf(indices, size);
    this.values = Arrays.copyOf(values, size);
  }

  public int size() {
    return indices.length;
  }

  public int index(int entry) {
    return indices[entry];
  }

  public double value(int entry) {
    return values[entry];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseVector vector
        && Arrays.equals(indices, vector.indices)
        && Arrays.equals(values, vector.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(indices) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(indices) + " = " + Arrays.toString(values);
  }
}
