package org.etatape.inverse.file;

import org.etatape.machine.BlockFormat;

/**
 * How files are cut into blocks, and how many blocks core can hold.
 *
 * @param blockWords the length of a block, header included, or {@link #ONE_FACTOR}
 * @param buffers the number of block buffers, or {@link #FILL_CORE}
 * @param holdWords the core that may hold blocks of the source tapes, or {@link #ALL_FREE_CORE}
 */
public record Blocking(int blockWords, int buffers, long holdWords) {
  /** One factor, or one column of a matrix, to each record. */
  public static final int ONE_FACTOR = 0;

  /** As many buffers as core has room for. */
  public static final int FILL_CORE = 0;

  /** As much of the source tapes as core has room for. */
  public static final long ALL_FREE_CORE = -1;

  public static final int LEAST_BLOCK_WORDS = 16;

  boolean fillsCore() {
    return buffers == FILL_CORE;
  }

  boolean oneFactor() {
    return blockWords == ONE_FACTOR;
  }

  /** The size of a buffer, when no vector has more than so many entries. */
  public int bufferWords(BlockFormat format, int longestVector) {
    long whole = BlockFormat.HEADER_WORDS + 2 + (longestVector + 1L) * (1 + format.numberWords());
    return oneFactor() ? (int) Math.min(whole, BlockFormat.MOST_WORDS) : blockWords;
  }
}
