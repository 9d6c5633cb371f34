package org.etatape.inverse.btran;

import org.etatape.inverse.file.Buffers;
import org.etatape.inverse.file.FactorFile;
import org.etatape.machine.TapeRecord;

/**
 * BTRAN by forward reads: go back, fill the buffers with the last blocks not yet applied, apply
 * them newest first, and repeat. The first window is free, since the last forward pass left it in
 * core.
 */
abstract class WindowBtran implements Btran {
  final FactorFile eta;
  final Buffers buffers;

  WindowBtran(FactorFile eta, Buffers buffers) {
    this.eta = eta;
    this.buffers = buffers;
  }

  /** Brings the head back to a block. */
  abstract void goTo(int block);

  /** The cost of one BTRAN, in block times, with so many blocks on tape and so wide a window. */
  abstract double blockTimes(int onTape, int window);

  /** The window is full and earlier blocks are still to come. */
  void windowFilled() {}

  @Override
  public void newestFirst(int blocks, Reader reader) {
    for (int number = blocks - 1; number >= 0; number--) {
      TapeRecord block = eta.inCore(number);
      if (block == null) {
        int first = Math.max(0, number + 1 - buffers.room());
        goTo(first);
        do {
          block = eta.readNext();
        } while (eta.drive.head() <= number);
        if (first > 0) {
          windowFilled();
        }
      }
      reader.apply(number, block);
    }
  }

  /** A buffer either holds a new block or widens the window: takes the cheapest division. */
  @Override
  public int buffersForUnwritten(int blocks) {
    int most = buffers.count() - 1;
    if (blocks <= most) {
      return most;
    }
    int least = buffers.oneFactorEach() ? 0 : Math.min(1, most);
    int best = least;
    double bestCost = Double.POSITIVE_INFINITY;
    // Beyond a few dozen, neighbouring divisions hardly differ.
    for (int unwritten = least; unwritten <= most; unwritten += 1 + most / 64) {
      double cost =
          blocks - unwritten + blockTimes(blocks - unwritten, buffers.count() - unwritten);
      if (cost <= bestCost) {
        best = unwritten;
        bestCost = cost;
      }
    }
    return best;
  }

  @Override
  public double estimatedSeconds() {
    int onTape = eta.onTape();
    return onTape == 0 ? 0 : blockTimes(onTape, buffers.room()) * eta.passSeconds() / onTape;
  }
}
