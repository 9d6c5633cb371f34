package org.etatape.inverse.lu;

import java.util.Arrays;

/** The rows (or columns) of the active matrix, chained by their number of entries. */
final class CountLists {
  private final int[] heads;
  private final int[] next;

  /** The line before, or the complement of the count for a chain's first. */
  private final int[] previous;

  CountLists(int lines) {
    heads = new int[lines + 1];
    next = new int[lines];
    previous = new int[lines];
  }

  void clear(int lines) {
    Arrays.fill(heads, 0, lines + 1, -1);
  }

  /** The first line with this count, or −1. */
  int first(int count) {
    return heads[count];
  }

  int after(int line) {
    return next[line];
  }

  void add(int line, int count) {
    int head = heads[count];
    next[line] = head;
    previous[line] = ~count;
    if (head >= 0) {
      previous[head] = line;
    }
    heads[count] = line;
  }

  void remove(int line) {
    int before = previous[line];
    if (before < 0) {
      heads[~before] = next[line];
    } else {
      next[before] = next[line];
    }
    if (next[line] >= 0) {
      previous[next[line]] = before;
    }
  }
}
