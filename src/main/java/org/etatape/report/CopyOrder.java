package org.etatape.report;

/**
 * The order of the block numbers on a copy of η. First come runs, each of which falls until it
 * meets the run before. Then the older blocks may follow, also falling, and last the blocks that a
 * reinversion wrote, which rise from 0.
 */
final class CopyOrder {
  static final long NONE = -1;

  private long previous = NONE;
  private long low;
  private long high;

  /** The number to which the present run must fall. */
  private long floor = NONE;

  /** Whether the numbers have risen in steps of one since a 0. */
  private boolean rising;

  private boolean pastRuns;

  /**
   * Takes a block's number, with that of the block after it or NONE, and says if it can be right.
   */
  boolean admits(long number, long next) {
    rising = number == 0 || (rising && number == previous + 1);
    if (previous == NONE) {
      restart(number);
      return true;
    }
    if (follows(number, next)) {
      previous = number;
      return true;
    }
    // If the next block agrees with this one, the fault lay before it.
    if (next != NONE && Math.abs(next - number) == 1 && Math.abs(next - previous) != 2) {
      restart(number);
      rising = next > number;
    } else {
      skip();
    }
    return false;
  }

  /** Passes a block whose number is not to be trusted, as if it went on from the one before. */
  void skip() {
    if (previous != NONE) {
      previous = Math.max(0, previous + (pastRuns ? 1 : -1));
      low = Math.min(low, previous);
      rising = pastRuns || previous == 0;
    }
  }

  private boolean follows(long number, long next) {
    if (pastRuns || (floor != NONE && previous > floor)) {
      return pastRuns ? rising : number == previous - 1;
    }
    if (number == low - 1) {
      low = number;
      floor = NONE;
    } else if (number == high + 1 || (number > high && (next == NONE || next == number - 1))) {
      floor = high + 1;
      high = number;
    } else {
      pastRuns = rising;
      return rising;
    }
    return true;
  }

  private void restart(long number) {
    previous = number;
    low = number;
    high = number;
    floor = NONE;
    pastRuns = false;
  }
}
