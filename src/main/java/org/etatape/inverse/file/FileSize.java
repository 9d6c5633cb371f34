package org.etatape.inverse.file;

/**
 * The length of a factor file. Blocks beyond those on tape are the newest, still unwritten.
 *
 * @param entries the numbers in its factors, pivots included
 */
public record FileSize(int factors, long entries, long words, int blocks, int blocksOnTape) {
  public static final FileSize EMPTY = new FileSize(0, 0, 0, 0, 0);
}
