package org.etatape.inverse.btran;

import org.etatape.inverse.file.Buffers;
import org.etatape.inverse.file.FactorFile;
import org.etatape.machine.Ability;
import org.etatape.machine.BackspacingDrive;
import org.etatape.machine.DriveModel;

/** Backspace over the window just read and the one before it, then read that one forward. */
public final class BackspacingBtran extends WindowBtran {
  private final BackspacingDrive drive;
  private final BlockPrices prices;

  public BackspacingBtran(FactorFile eta, Buffers buffers, DriveModel model) {
    super(eta, buffers);
    drive = (BackspacingDrive) eta.drive;
    prices = new BlockPrices(model, eta, buffers);
  }

  @Override
  public Ability ability() {
    return Ability.BACKSPACE;
  }

  @Override
  void goTo(int block) {
    if (block < drive.head()) {
      drive.backspace(drive.head() - block);
    } else {
      drive.spaceForward(block - drive.head());
    }
  }

  /** Each block outside the first window is passed three times, and each window turns twice. */
  @Override
  double blockTimes(int onTape, int window) {
    double trips = Math.floor((onTape - 1.0) / window);
    return trips == 0 ? 0 : 3.0 * (onTape - window) + 2 * trips * prices.reversal();
  }
}
