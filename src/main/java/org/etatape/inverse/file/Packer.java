package org.etatape.inverse.file;

import org.etatape.machine.BlockBuffer;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.OutOfLine;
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

  private final Content content;
  private final Sink sink;
  private final Runnable opening;
  private final Runnable closing = this::close;
  private final boolean blockEach;
  private final int capacity;
  private final int headWords;
  private final int entryWords;

  /** The bytes of whichever buffer the sink has taken for the open block. */
  private final BlockBuffer buffer;

  private int sequence;
  private int used;
  private @Nullable TapeRecord snapshot;

  private int owner;
  private double pivot;
  private int head;
  private int count;

  Packer(BlockFormat format, Content content, Buffers buffers, Sink sink) {
    this.content = content;
    this.sink = sink;
    opening = sink::opening;
    blockEach = buffers.oneFactorEach();
    capacity = buffers.words();
    headWords = content.holdsFactors() ? 2 + format.numberWords() : 2;
    entryWords = 1 + format.numberWords();
    buffer = new BlockBuffer(format, capacity);
  }

  /**
   * Starts a vector. A matrix file ignores the pivot.
   *
   * @return the vector's address: block × block length + word
   */
  long begin(int owner, double pivot) {
    this.owner = owner;
    this.pivot = pivot;
    if (used + headWords + entryWords > capacity) {
      closeBlock();
    }
    beginPart();
    return (long) sequence * capacity + head;
  }

  void put(int index, double value) {
    if (used + entryWords > capacity) {
      endPart(true);
      closeBlock();
      beginPart();
    }
    buffer.putInteger(used, index);
    buffer.putNumber(used + 1, value);
    used += entryWords;
    count++;
  }

  void end() {
    endPart(false);
    if (blockEach) {
      closeBlock();
    }
  }

  void closeBlock() {
    if (isOpen()) {
      OutOfLine.run(closing);
    }
  }

  private void close() {
    TapeRecord block = openBlock();
    used = 0;
    sequence++;
    sink.filled(block);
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
      snapshot = buffer.seal(used, content.code, sequence);
    }
    return snapshot;
  }

  int blockOf(long address) {
    return (int) (address / capacity);
  }

  int wordOf(long address) {
    return (int) (address % capacity);
  }

  /** No fewer blocks than so many vectors will take, with so many entries among them. */
  int mostBlocks(int vectors, long entries) {
    long words = (long) vectors * headWords + entries * entryWords;
    // A block may begin with a second head for a vector, and end with no room for another part.
    int surelyFilled = capacity - BlockFormat.HEADER_WORDS - 2 * headWords - entryWords + 1;
    return (int) (words / Math.max(1, surelyFilled)) + (blockEach ? vectors : 1);
  }

  private void beginPart() {
    if (!isOpen()) {
      OutOfLine.run(opening);
      used = BlockFormat.HEADER_WORDS;
    }
    head = used;
    used += headWords;
    count = 0;
  }

  private void endPart(boolean more) {
    snapshot = null;
    buffer.putInteger(head, owner);
    buffer.putInteger(head + 1, 2 * count + (more ? 1 : 0));
    if (content.holdsFactors()) {
      buffer.putNumber(head + 2, more ? content.sign() : pivot);
    }
  }
}
