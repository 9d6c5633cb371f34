package org.etatape.inverse;

import org.etatape.inverse.file.Buffers;
import org.etatape.inverse.file.FactorFile;
import org.etatape.inverse.file.FileSize;
import org.etatape.inverse.file.MatrixFile;
import org.etatape.inverse.file.Transposer;
import org.etatape.machine.Computer;
import org.etatape.machine.Purpose;

/** The paper's way to a row: a row of A from the transposed tape, sent forward through η′. */
final class ForwardRows extends Rows {
  private final Computer computer;
  private final Buffers buffers;
  private final MatrixFile matrix;
  private final MatrixFile transpose;
  private final FactorFile eta;
  private final FactorFile etaPrime;
  private final ForwardTransformation transformation;

  ForwardRows(
      Computer computer,
      Buffers buffers,
      ForwardTransformation columns,
      MatrixFile transpose,
      FactorFile etaPrime) {
    this.computer = computer;
    this.buffers = buffers;
    this.transpose = transpose;
    this.etaPrime = etaPrime;
    matrix = columns.source;
    eta = columns.file;
    transformation = columns.over(transpose, etaPrime);
    eta.keptBy(blocks -> spareBuffersBeside(etaPrime));
    etaPrime.keptBy(blocks -> spareBuffersBeside(eta));
  }

  @Override
  Transformation transformation() {
    return transformation;
  }

  @Override
  void transpose(int[] rowLengths) {
    computer.step("5");
    computer.begin(Purpose.TRANSPOSE);
    buffers.lendTo(() -> Transposer.transpose(computer.core(), matrix, transpose, rowLengths));
  }

  @Override
  long append(WorkVector row, int columnPosition) {
    return transformation.append(row, columnPosition);
  }

  /** Rows never come from η. */
  @Override
  void ignoreEtaFrom(long address) {}

  @Override
  void useAllOfEta() {}

  @Override
  void park() {
    computer.begin(Purpose.ROW);
    etaPrime.park();
  }

  @Override
  void parkEta() {
    computer.begin(Purpose.COLUMN);
    eta.park();
  }

  @Override
  void clear() {
    etaPrime.clear();
  }

  @Override
  void writeInverse(Reinverter reinverter) {
    eta.park();
    reinverter.writeEtaPrime(transpose, etaPrime);
    etaPrime.park();
  }

  @Override
  FileSize etaPrimeSize() {
    return etaPrime.size();
  }

  @Override
  boolean hasRoom() {
    return etaPrime.hasRoom();
  }

  @Override
  double estimatedSeconds() {
    return transformation.estimatedSeconds();
  }

  /** η and η′ share the spare buffers, first come first served, but each is left one to fill. */
  private int spareBuffersBeside(FactorFile other) {
    int spare = buffers.count() - 1;
    return spare - Math.max(other.held(), spare >= 2 ? 1 : 0);
  }
}
