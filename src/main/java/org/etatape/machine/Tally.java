package org.etatape.machine;

/** Counts for one account of a {@link Ledger}, or the sum of several. */
public final class Tally {
  private long rewinds;
  private long passes;
  private long backspaces;
  private long reverseReads;
  private long blocksRead;
  private long blocksWritten;
  private long blocksSpaced;
  private double inches;
  private long operations;
  private long movingNanos;
  private long waitingNanos;
  private long computingNanos;

  void add(Motion motion) {
    int records = motion.records();
    switch (motion.kind()) {
      case READ -> blocksRead += records;
      case WRITE -> blocksWritten += records;
      case WRITE_MARK -> {}
      case SPACE -> blocksSpaced += records;
      case REWIND -> rewinds++;
      case BACKSPACE -> backspaces += records;
      case READ_BACKWARD -> {
        reverseReads += records;
        blocksRead += records;
      }
    }
    passes += motion.newPass() ? 1 : 0;
    inches += Math.abs(motion.toInches() - motion.fromInches());
    waitingNanos += motion.waited();
    if (motion.kind() == Motion.Kind.REWIND) {
      waitingNanos += motion.resumed() - motion.start();
    } else {
      movingNanos += motion.end() - motion.start();
    }
  }

  void add(Computation computation) {
    operations += computation.operations();
    computingNanos += computation.end() - computation.start();
  }

  void add(Tally other) {
    rewinds += other.rewinds;
    passes += other.passes;
    backspaces += other.backspaces;
    reverseReads += other.reverseReads;
    blocksRead += other.blocksRead;
    blocksWritten += other.blocksWritten;
    blocksSpaced += other.blocksSpaced;
    inches += other.inches;
    operations += other.operations;
    movingNanos += other.movingNanos;
    waitingNanos += other.waitingNanos;
    computingNanos += other.computingNanos;
  }

  public long rewinds() {
    return rewinds;
  }

  public long passes() {
    return passes;
  }

  /** Blocks passed backward without reading. */
  public long backspaces() {
    return backspaces;
  }

  /** Blocks read backward. */
  public long reverseReads() {
    return reverseReads;
  }

  /** Blocks read, in either direction. */
  public long blocksRead() {
    return blocksRead;
  }

  public long blocksWritten() {
    return blocksWritten;
  }

  public long blocksSpaced() {
    return blocksSpaced;
  }

  /** Tape that went past the head in either direction, rewinds included. */
  public double feet() {
    return inches / 12;
  }

  public long operations() {
    return operations;
  }

  /** Time spent reading, writing and spacing. */
  public double movingSeconds() {
    return movingNanos / 1e9;
  }

  /** Time for which the program stood waiting for a rewind. */
  public double waitingSeconds() {
    return waitingNanos / 1e9;
  }

  public double computingSeconds() {
    return computingNanos / 1e9;
  }

  /** Moving, waiting and computing together. Over all accounts this is the elapsed time. */
  public double seconds() {
    return (movingNanos + waitingNanos + computingNanos) / 1e9;
  }
}
