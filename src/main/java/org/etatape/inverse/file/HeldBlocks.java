package org.etatape.inverse.file;

import org.etatape.machine.BlockFormat;
import org.etatape.machine.Core;
import org.etatape.machine.TapeRecord;
import org.jspecify.annotations.Nullable;

/**
 * The blocks of a source tape that stay in core once they have been read. The last ones are kept,
 * since the tape then never has to go so far, and its rewind is shorter too. Holding the first ones
 * would save nothing: spacing over a block takes as long as reading it.
 */
final class HeldBlocks {
  private final Core core;
  private final BlockFormat format;
  private final String area;
  private final @Nullable TapeRecord[] blocks;
  private final long fileWords;

  /** The words that it may claim, those that it has claimed, and those that hold blocks. */
  private long allowed;

  private long claimed;
  private long used;

  /** No block before this one is held, and every block from {@link #unbroken} on is. */
  private int lowest;

  private int unbroken;

  HeldBlocks(Core core, BlockFormat format, Content content, int fileBlocks, long fileWords) {
    this.core = core;
    this.format = format;
    this.fileWords = fileWords;
    area = "held " + content.role();
    blocks = new TapeRecord[fileBlocks];
    lowest = fileBlocks;
    unbroken = fileBlocks;
  }

  long fileWords() {
    return fileWords;
  }

  long claimed() {
    return claimed;
  }

  long allowed() {
    return allowed;
  }

  void allow(long words) {
    allowed = words;
    resize(words);
  }

  /** Sets the size of the area. Blocks that no longer fit are lost, the earliest first. */
  void resize(long words) {
    makeRoom(used - words, blocks.length);
    claimed = words;
    core.claim(area, words);
  }

  @Nullable TapeRecord get(int number) {
    return blocks[number];
  }

  /** About where the stretch begins that the area has room for. */
  int firstWanted() {
    return claimed == 0 ? blocks.length : (int) (blocks.length * (fileWords - claimed) / fileWords);
  }

  /** Whether some blocks are held, and among them all from this one on. */
  boolean hasAllFrom(int number) {
    return unbroken < blocks.length && number >= unbroken;
  }

  /** Keeps a block that has just been read, if it fits in place of earlier ones. */
  void offer(int number, TapeRecord block) {
    if (claimed == 0 || blocks[number] != null) {
      return;
    }
    int words = format.words(block);
    makeRoom(used + words - claimed, number);
    if (used + words <= claimed) {
      blocks[number] = block;
      used += words;
      lowest = Math.min(lowest, number);
      while (unbroken > 0 && blocks[unbroken - 1] != null) {
        unbroken--;
      }
    }
  }

  /** Frees so many words, as far as the blocks before this one allow. */
  private void makeRoom(long words, int before) {
    for (long target = used - words; used > target && lowest < before; lowest++) {
      TapeRecord block = blocks[lowest];
      used -= block == null ? 0 : format.words(block);
      blocks[lowest] = null;
    }
    unbroken = Math.max(unbroken, lowest);
  }
}
