package org.etatape.inverse.btran;

import org.etatape.inverse.file.Buffers;
import org.etatape.inverse.file.FactorFile;
import org.etatape.machine.Ability;
import org.etatape.machine.ReversingDrive;
import org.etatape.machine.TapeRecord;

/** Read the file backward. The pass ends at the load point, where the next forward one begins. */
public final class ReversingBtran implements Btran {
  private final FactorFile eta;
  private final Buffers buffers;
  private final ReversingDrive drive;

  public ReversingBtran(FactorFile eta, Buffers buffers) {
    this.eta = eta;
    this.buffers = buffers;
    drive = (ReversingDrive) eta.drive;
  }

  @Override
  public Ability ability() {
    return Ability.READ_BACKWARD;
  }

  @Override
  public int buffersForUnwritten(int blocks) {
    return buffers.count() - 1;
  }

  @Override
  public void newestFirst(int blocks, Reader reader) {
    for (int number = blocks - 1; number >= 0; number--) {
      TapeRecord block = eta.inCore(number);
      if (block == null) {
        drive.spaceForward(Math.max(0, number + 1 - drive.head()));
        // Blocks already applied from core must still pass the head.
        do {
          block = drive.readBackward();
        } while (drive.head() > number);
        buffers.forget(eta);
        buffers.read(eta, number, eta.verified(block, number, drive));
      }
      reader.apply(number, block);
    }
  }

  @Override
  public double estimatedSeconds() {
    return eta.passSeconds();
  }
}
