package org.etatape.inverse;

import org.etatape.machine.BlockFormat;
import org.etatape.machine.TapeRecord;
import org.jspecify.annotations.Nullable;

/**
 * Packs vectors into blocks. After a block's header come parts, each laid out as
 *
 * <pre>owner, 2·count + more, [pivot], count × (index, number)</pre>
 *
 * <p>The owner is a matrix column's number or a factor's pivot position, and only factors have a
 * pivot. A vector that overruns its block goes on in the next, and {@code more} is then 1. Every
 * part but a factor's last has the pivot that changes nothing, so each part is itself a factor and
 * any block can be applied alone, in either direction.
 */
final class Packer {
  /** Where the blocks go. */
  interface Sink {
    /** A buffer is about to be filled. */
    void opening();

    void filled(TapeRecord block);
  }

  private final BlockFormat format;
  private final Content content;
  private final Sink sink;
  private final boolean blockEach;
  private final int capacity;
  private final int headWords;
  private final int entryWords;
  private final byte[] buffer;

  private int sequence;
  private int used;
  private int owner;
  private int partStart;
  private int partCount;
  private @Nullable TapeRecord snapshot;

  Packer(BlockFormat format, Content content, Buffers buffers, Sink sink) {
    this.format = format;
    this.content = content;
    this.sink = sink;
    blockEach = buffers.oneFactorEach();
    capacity = buffers.words();
    headWords = content.holdsFactors() ? 2 + format.numberWords() : 2;
    entryWords = 1 + format.numberWords();
    buffer = new byte[capacity * format.wordBytes()];
  }

  /** Starts a vector and returns its address: block × block length + word. */
  long begin(int owner) {
    this.owner = owner;
    openPart();
    return (long) sequence * capacity + partStart;
  }

  void entry(int index, double value) {
    if (used + entryWords > capacity) {
      closePart(1, content.sign());
      openPart();
    }
    format.putInteger(buffer, used, index);
    format.putNumber(buffer, used + 1, value);
    used += entryWords;
    partCount++;
  }

  /** Ends a vector. A matrix file ignores the pivot. */
  void end(double pivot) {
    closePart(0, pivot);
    if (blockEach) {
      closeBlock();
    }
  }

  void closeBlock() {
    if (isOpen()) {
      TapeRecord block = openBlock();
      used = 0;
      sequence++;
      sink.filled(block);
    }
  }

  void reset() {
    sequence = 0;
    used = 0;
  }

  boolean isOpen() {
    return used > 0;
  }

  int openWords() {
    return used;
  }

  /** The block being filled, as it stands. */
  TapeRecord openBlock() {
    if (snapshot == null) {
      snapshot = format.seal(buffer, used, content.code, sequence);
    }
    return snapshot;
  }

  int blockOf(long address) {
    return (int) (address / capacity);
  }

  int wordOf(long address) {
    return (int) (address % capacity);
  }

  private void openPart() {
    if (used + headWords + entryWords > capacity) {
      closeBlock();
    }
    if (!isOpen()) {
      sink.opening();
      used = BlockFormat.HEADER_WORDS;
    }
    snapshot = null;
    partStart = used;
    partCount = 0;
    used += headWords;
  }

  private void closePart(int more, double pivot) {
    format.putInteger(buffer, partStart, owner);
    format.putInteger(buffer, partStart + 1, 2 * partCount + more);
    if (content.holdsFactors()) {
      format.putNumber(buffer, partStart + 2, pivot);
    }
  }
}
