package org.etatape.inverse.btran;

import java.util.ArrayDeque;
import java.util.Deque;
import org.etatape.inverse.file.Buffers;
import org.etatape.inverse.file.FactorFile;
import org.etatape.machine.Ability;
import org.etatape.machine.Computer;
import org.etatape.machine.Core;
import org.etatape.machine.Drive;
import org.etatape.machine.TapeRecord;

/**
 * BTRAN by a forward pass over a newest-first copy of η. New blocks belong at the front of the
 * copy, so when there are any they are written to a second drive, and the old copy follows them
 * there as it is read.
 *
 * <p>Blocks on their way to the copy wait in free core. Those that find no room are read back from
 * η by rewinding.
 */
public final class CopyingBtran implements Btran {
  private static final String AREA = "blocks awaiting the copy";

  private final Core core;
  private final FactorFile eta;
  private final Buffers buffers;
  private final RewindingBtran rewinding;

  private Drive copy;
  private Drive spare;
  private int copied;

  /** The last blocks written to η. */
  private final Deque<TapeRecord> waiting = new ArrayDeque<>();

  public CopyingBtran(Computer computer, FactorFile eta, Buffers buffers) {
    this.eta = eta;
    this.buffers = buffers;

    core = computer.core();
    rewinding = new RewindingBtran(eta, buffers, computer.machine().drive());
    copy = computer.mount("copy-a", Ability.FORWARD_ONLY);
    spare = computer.mount("copy-b", Ability.FORWARD_ONLY);
  }

  @Override
  public Ability ability() {
    return Ability.FORWARD_ONLY;
  }

  @Override
  public int buffersToHold(int blocks) {
    return buffers.count() - 1;
  }

  /** Every write to η costs a recopy, so they are made as seldom as the buffers allow. */
  @Override
  public boolean writesInBatches() {
    return true;
  }

  @Override
  public void written(TapeRecord block) {

    waiting.addLast(block);
    // The blocks of a batch can stay in the buffers that they have just given up.
    long words = Math.max(0L, waiting.size() - (buffers.count() - 2L)) * buffers.words();
    if (words - core.size(AREA) <= core.free()) {
      core.claim(AREA, words);
    } else {
      waiting.removeFirst();
    }
  }

  @Override
  public void prepare() {
    eta.park();
  }

  @Override
  public void clear() {
    copied = 0;
    dropWaiting();
  }

  @Override
  public void newestFirst(int blocks, Reader reader) {
    int onTape = eta.onTape();
    if (onTape == 0 || eta.inCore(0) != null) {
      rewinding.newestFirst(blocks, reader);
      dropWaiting();
      return;
    }
    rewinding.between(onTape, blocks, reader);
    if (copied == onTape) {
      readCopy(reader);
      return;
    }
    Reader recopying =
        (number, block) -> {
          spare.write(block);
          reader.apply(number, block);
        };
    int number = onTape;
    while (!waiting.isEmpty()) {
      recopying.apply(--number, waiting.removeLast());
    }
    dropWaiting();
    rewinding.between(copied, number, recopying);
    readCopy(recopying);
    spare.rewind();
    Drive old = copy;
    copy = spare;
    spare = old;
    copied = onTape;
  }

  @Override
  public double estimatedSeconds() {
    return 2 * eta.passSeconds() + eta.rewindSeconds();
  }

  private void readCopy(Reader reader) {
    for (int number = copied - 1; number >= 0; number--) {
      buffers.takeOne(null);
      reader.apply(number, eta.verified(copy.read(), number, copy));
    }
    copy.rewind();
  }

  private void dropWaiting() {
    waiting.clear();
    core.release(AREA);
  }
}
