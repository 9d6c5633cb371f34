package org.etatape.inverse.file;

import org.etatape.machine.Core;

/** The nonzeros of a matrix column, or of a part of one. Overwritten by the next that is read. */
public final class Entries {
  final int[] indices;
  final double[] values;
  int count;

  /** A view of a part that lies in a buffer, which takes no core of its own. */
  Entries(int longest) {
    indices = new int[longest];
    values = new double[longest];
  }

  /** Room in core for a whole column, which may come from several blocks. */
  public Entries(Core core, int longest) {
    indices = core.integers("unpacked column", longest);
    values = core.numbers("unpacked column", longest);
  }

  /** A copy that the next read leaves alone. Its core is the caller's to claim. */
  public Entries duplicate() {
    Entries twin = new Entries(count);
    System.arraycopy(indices, 0, twin.indices, 0, count);
    System.arraycopy(values, 0, twin.values, 0, count);
    twin.count = count;
    return twin;
  }

  public SparseVector copy() {
    return new SparseVector(indices, values, count);
  }

  public int count() {
    return count;
  }

  public int index(int entry) {
    return indices[entry];
  }

  public double value(int entry) {
    return values[entry];
  }
}
