package org.etatape.inverse.file;

/** Takes factors an entry at a time, so that each is formed in a buffer and nowhere else. */
public interface FactorWriter {
  /** Starts a factor with its pivot position and its η_p. */
  void begin(int position, double pivot);

  /** Adds an entry other than the pivot. */
  void put(int index, double value);

  void end();
}
