package org.etatape.inverse.file;

import org.etatape.machine.BlockFormat;
import org.etatape.machine.Drive;

/**
 * Writes factors that come newest first, for BTRAN to read. Each block is filled from its end, so
 * that it is laid out as {@link Packer} would have it, and only the order of the blocks is
 * reversed. It occupies one buffer until it is closed.
 */
public final class ReversePacker implements FactorWriter {
  private final BlockFormat format;
  private final Buffers buffers;
  private final Drive drive;
  private final int headWords;
  private final int entryWords;
  private final byte[] buffer;

  /** The first word in use. */
  private int start;

  private int blocks;
  private int position;
  private double pivot;
  private boolean more;
  private int count;

  public ReversePacker(BlockFormat format, Buffers buffers, Drive drive) {
    this.format = format;
    this.buffers = buffers;
    this.drive = drive;
    headWords = 2 + format.numberWords();
    entryWords = 1 + format.numberWords();
    start = buffers.words();
    buffer = new byte[start * format.wordBytes()];
    buffers.occupy(1);
  }

  @Override
  public void begin(int position, double pivot) {
    if (isFull()) {
      writeBlock();
    }
    this.position = position;
    this.pivot = pivot;
    more = false;
  }

  @Override
  public void put(int index, double value) {
    if (isFull()) {
      endPart();
      writeBlock();
      more = true;
    }
    start -= entryWords;
    format.putInteger(buffer, start, index);
    format.putNumber(buffer, start + 1, value);
    count++;
  }

  @Override
  public void end() {
    endPart();
    if (buffers.oneFactorEach()) {
      writeBlock();
    }
  }

  /** Writes the last block, gives up the buffer, and returns the number of blocks written. */
  public int close() {
    if (start < buffers.words()) {
      writeBlock();
    }
    buffers.occupy(-1);
    return blocks;
  }

  private boolean isFull() {
    return start - entryWords - headWords < BlockFormat.HEADER_WORDS;
  }

  private void endPart() {
    start -= headWords;
    format.putInteger(buffer, start, position);
    format.putInteger(buffer, start + 1, 2 * count + (more ? 1 : 0));
    format.putNumber(buffer, start + 2, more ? 1 : pivot);
    count = 0;
  }

  private void writeBlock() {
    int words = buffers.words() - start;
    int bytes = format.wordBytes();
    System.arraycopy(
        buffer, start * bytes, buffer, BlockFormat.HEADER_WORDS * bytes, words * bytes);
    drive.write(format.seal(buffer, BlockFormat.HEADER_WORDS + words, Content.ETA.code, blocks++));
    start = buffers.words();
  }
}
