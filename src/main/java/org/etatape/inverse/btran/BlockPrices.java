package org.etatape.inverse.btran;

import org.etatape.inverse.file.Buffers;
import org.etatape.inverse.file.FactorFile;
import org.etatape.machine.DriveModel;

/**
 * The price table in units of the time to read one of the η file's blocks. It serves to choose
 * between ways of moving the tape, and charges nothing.
 */
final class BlockPrices {
  private final DriveModel model;
  private final FactorFile eta;
  private final Buffers buffers;

  BlockPrices(DriveModel model, FactorFile eta, Buffers buffers) {
    this.model = model;
    this.eta = eta;
    this.buffers = buffers;
  }

  /** A rewind over so many blocks: its order, once, and its travel. */
  double rewind(double blocks) {
    double travel = model.rewindTravelSeconds(blocks * model.inches(1, frames()));
    return (model.rewindOrderMillis() / 1000 + travel) / model.passSeconds(1, frames());
  }

  double reversal() {
    return model.reversalSeconds() / model.passSeconds(1, frames());
  }

  /** Records of one factor each are mostly far shorter than their buffers. */
  private long frames() {
    boolean varies = buffers.oneFactorEach() && eta.blocks() > 0;
    return (varies ? eta.words() / eta.blocks() : buffers.words()) * model.framesPerWord();
  }
}
