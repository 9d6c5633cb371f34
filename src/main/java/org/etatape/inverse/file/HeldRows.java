package org.etatape.inverse.file;

import java.util.Objects;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.TapeRecord;

/**
 * The rows of A, picked out of its columns while all of those are held in core. The transposed tape
 * then need be neither written, read nor held. Picking is index work; the host only spares itself
 * the search by noting once where each entry lies.
 */
final class HeldRows implements RowPicker {
  private final BlockFormat format;
  private final HeldBlocks held;

  /** Each row's entries lie from its start to the next row's, as column, block and word. */
  private final int[] starts;

  private final int[] columns;
  private final int[] blocks;
  private final int[] words;
  private int next;
  private int end;

  /** Sees each entry of the held blocks, in the order of the columns. */
  private interface Visitor {
    void visit(int row, int column, int block, int word);
  }

  HeldRows(BlockFormat format, HeldBlocks held, int rowCount, int columnCount) {
    this.format = format;
    this.held = held;
    starts = new int[rowCount + 1];
    forEachEntry(columnCount, (row, column, block, word) -> starts[row + 1]++);
    for (int row = 0; row < rowCount; row++) {
      starts[row + 1] += starts[row];
    }
    columns = new int[starts[rowCount]];
    blocks = new int[columns.length];
    words = new int[columns.length];
    int[] free = starts.clone();
    forEachEntry(
        columnCount,
        (row, column, block, word) -> {
          columns[free[row]] = column;
          blocks[free[row]] = block;
          words[free[row]++] = word;
        });
  }

  @Override
  public void begin(int row) {
    next = starts[row];
    end = starts[row + 1];
  }

  @Override
  public boolean fill(Entries part) {
    for (part.count = 0; next < end && part.count < part.indices.length; next++) {
      part.indices[part.count] = columns[next];
      part.values[part.count++] = format.number(block(blocks[next]), words[next] + 1);
    }
    return next < end;
  }

  private void forEachEntry(int columnCount, Visitor visitor) {
    int entryWords = 1 + format.numberWords();
    for (int number = 0; number < held.size(); number++) {
      TapeRecord block = block(number);
      int at = BlockFormat.HEADER_WORDS;
      // The last block may go on into the unit matrix.
      while (at < format.words(block) && format.integer(block, at) < columnCount) {
        int column = format.integer(block, at);
        int count = format.integer(block, at + 1) >>> 1;
        at += 2;
        for (int k = 0; k < count; k++, at += entryWords) {
          visitor.visit(format.integer(block, at), column, number, at);
        }
      }
    }
  }

  private TapeRecord block(int number) {
    return Objects.requireNonNull(held.get(number));
  }
}
