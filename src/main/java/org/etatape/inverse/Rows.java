package org.etatape.inverse;

import org.etatape.inverse.file.FileSize;

/**
 * A way of getting rows of the tableau, with whatever files it keeps besides A and η. This is all
 * that the five methods that share the simplex differ in.
 */
public abstract sealed class Rows permits ForwardRows, BackwardRows {
  abstract Transformation transformation();

  /** Step 5, given the number of nonzeros in each row of A. */
  abstract void transpose(int[] rowLengths);

  /** Takes a pivot row, and returns the address of any factor that it makes of it. */
  abstract long append(WorkVector row, int columnPosition);

  /** From this address on, η holds factors of pivots that are not yet complete. */
  abstract void ignoreEtaFrom(long address);

  abstract void useAllOfEta();

  /** No row is wanted for now: starts any rewind that the next one will need. */
  abstract void park();

  /** The η file is finished with, and a row comes next. */
  abstract void parkEta();

  /** The files are about to be written afresh. */
  abstract void clear();

  /** Writes its own part of a fresh inverse, once η has been written. */
  abstract void writeInverse(Reinverter reinverter);

  abstract FileSize etaPrimeSize();

  /** Whether one more factor is sure to fit on its reels. */
  abstract boolean hasRoom();

  /** About what the factor files now add to a row. It serves only to time reinversions. */
  abstract double estimatedSeconds();
}
