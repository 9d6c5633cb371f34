package org.etatape.inverse.file;

import org.etatape.machine.Core;

/** The nonzeros of one matrix column, unpacked in core. Overwritten by the next that is read. */
public final class Entries {
  final int[] indices;
  final double[] values;
  int count;

  public Entries(Core core, int longest) {
    indices = core.integers("unpacked column", longest);
    values = core.numbers("unpacked column", longest);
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
