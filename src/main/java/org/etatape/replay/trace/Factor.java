package org.etatape.replay.trace;

import org.etatape.inverse.file.Content;
import org.etatape.inverse.file.DecodedBlock;

/**
 * One factor of η or η′.
 *
 * @param number its place in the file, from 1
 * @param iteration the pivot that made it, or 0 if a reinversion did
 * @param variable the variable that it leaves at its pivot position
 * @param firstBlock where it begins on tape, from 1; 0 if it never reaches tape
 */
public record Factor(
    Content file,
    int number,
    long iteration,
    int variable,
    DecodedBlock.Part part,
    int firstBlock,
    int lastBlock) {

  /** Its numbers by position, with η_p in the pivot's. */
  public double[] dense(int length) {
    double[] values = new double[length];
    for (int k = 0; k < part.entries().size(); k++) {
      values[part.entries().index(k)] = part.entries().value(k);
    }
    values[part.owner()] = part.pivot();
    return values;
  }
}
