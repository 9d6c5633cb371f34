package org.etatape.replay;

import java.util.Arrays;
import java.util.Objects;

/** Positions in a recording, in order. A position is the number of events that have happened. */
public final class Positions {
  private int[] positions = new int[16];
  private int size;

  void add(int position) {
    if (size == positions.length) {
      positions = Arrays.copyOf(positions, 2 * size);
    }
    positions[size++] = position;
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return positions[Objects.checkIndex(index, size)];
  }

  /** How many stops lie at or before a position. */
  public int reached(int position) {
    int found = Arrays.binarySearch(positions, 0, size, position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The first stop beyond a position. */
  public int after(int position, int otherwise) {
    int next = reached(position);
    return next < size ? positions[next] : otherwise;
  }

  /** The last stop short of a position. */
  public int before(int position, int otherwise) {
    int earlier = reached(position - 1);
    return earlier > 0 ? positions[earlier - 1] : otherwise;
  }
}
