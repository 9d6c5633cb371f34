package org.etatape.inverse.file;

import org.etatape.machine.BlockBuffer;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.Drive;

/**
 * Writes factors that come newest first, for BTRAN to read. Each block is filled from its end, so
 * that it is laid out as {@link Packer} would have it, and only the order of the blocks is
 * reversed. It occupies one buffer until it is closed.
 */
public final class ReversePacker implements FactorWriter {
  private final Buffers buffers;
  private final Drive drive;
  private final int headWords;
  private final int entryWords;
  private final BlockBuffer buffer;

  /** The first word in use. */
  private int start;

  private int blocks;
  private int position;
  private double pivot;
  private boolean more;
  private int count;

  public ReversePacker(BlockFormat format, Buffers buffers, Drive drive) {
    this.buffers = buffers;
    this.drive = drive;
    headWords = 2 + format.numberWords();
    entryWords = 1 + format.numberWords();
    start = buffers.words();
    buffer = new BlockBuffer(format, start);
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
    buffer.putInteger(start, index);
    buffer.putNumber(start + 1, value);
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
    buffer.putInteger(start, position);
    buffer.putInteger(start + 1, 2 * count + (more ? 1 : 0));
    buffer.putNumber(start + 2, more ? 1 : pivot);
    count = 0;
  }

  private void writeBlock() {
    int words = buffers.words() - start;
    buffer.moveDown(start, BlockFormat.HEADER_WORDS, words);
    drive.write(buffer.seal(BlockFormat.HEADER_WORDS + words, Content.ETA.code, blocks++));
    start = buffers.words();
  }
}
