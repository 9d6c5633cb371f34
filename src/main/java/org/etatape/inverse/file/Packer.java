package org.etatape.inverse.file;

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

  /**
   * Packs a stretch of two arrays as one vector. A matrix file ignores the pivot.
   *
   * @return the vector's address: block × block length + word
   */
  long pack(int owner, double pivot, int[] indices, double[] values, int from, int to) {
    long address = -1;
    int next = from;
    do {
      if (used + headWords + entryWords > capacity) {
        closeBlock();
      }
      if (!isOpen()) {
        sink.opening();
        used = BlockFormat.HEADER_WORDS;
      }
      address = address < 0 ? (long) sequence * capacity + used : address;
      int count = Math.min(to - next, (capacity - used - headWords) / entryWords);
      boolean more = next + count < to;
      putHead(owner, 2 * count + (more ? 1 : 0), more ? content.sign() : pivot);
      putEntries(indices, values, next, next + count);
      next += count;
    } while (next < to);
    if (blockEach) {
      closeBlock();
    }
    return address;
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

  private void putHead(int owner, int countAndMore, double pivot) {
    snapshot = null;
    format.putInteger(buffer, used, owner);
    format.putInteger(buffer, used + 1, countAndMore);
    if (content.holdsFactors()) {
      format.putNumber(buffer, used + 2, pivot);
    }
    used += headWords;
  }

  private void putEntries(int[] indices, double[] values, int from, int to) {
    int at = used;
    for (int k = from; k < to; k++, at += entryWords) {
      format.putInteger(buffer, at, indices[k]);
      format.putNumber(buffer, at + 1, values[k]);
    }
    used = at;
  }
}
