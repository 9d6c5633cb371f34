package org.etatape.run;

import org.etatape.machine.Tally;

/** What a solve cost on the simulated machine, in all or on one drive. */
public final class Cost {
  private final Tally tally;

  Cost(Tally tally) {
    this.tally = tally;
  }

  /** Returns to the load point from anywhere else. */
  public long rewinds() {
    return tally.rewinds();
  }

  /** Runs of motion made for one purpose. */
  public long passes() {
    return tally.passes();
  }

  /** Blocks passed backward without reading. */
  public long backspaces() {
    return tally.backspaces();
  }

  /** Blocks read backward. */
  public long reverseReads() {
    return tally.reverseReads();
  }

  /** Blocks read, in either direction. */
  public long blocksRead() {
    return tally.blocksRead();
  }

  public long blocksWritten() {
    return tally.blocksWritten();
  }

  /** Tape that went past the head, rewinds included. */
  public double feet() {
    return tally.feet();
  }

  /** Floating-point operations; none for a drive. */
  public long operations() {
    return tally.operations();
  }

  /** Simulated time: of the whole solve, or for which one drive held the program up. */
  public double elapsedSeconds() {
    return tally.seconds();
  }
}
