package org.etatape.inverse;

import java.util.List;
import java.util.Objects;
import org.etatape.inverse.file.Content;
import org.etatape.inverse.file.FileSize;
import org.etatape.machine.Computer;
import org.etatape.machine.Core;
import org.etatape.machine.Drive;
import org.etatape.machine.DriveModel;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * The table T in x_basic = β − T·x_nonbasic, which exists only as files on tape. It gives columns
 * and rows on request, and takes new factors.
 *
 * <p>A pivot is three calls: {@link #appendColumn} and {@link #appendRow}, in either order, and
 * then {@link #exchange}. Until the last, the other vector can still be had for the old basis. So
 * each factor is written as soon as it is known, and its drive rewinds while the other file is
 * read.
 */
public final class Tableau {
  private record Transposed(MatrixFile matrix, FactorFile etaPrime) {}

  private record Backward(Btran btran, BackwardTransformation transformation) {}

  private final Computer computer;
  private final Processor processor;
  private final double negligible;
  private final Basis basis;
  private final Buffers buffers;
  private final Entries unpacked;
  private final int[] rowLengths;
  private final Restarts restarts;
  private final MatrixFile matrix;
  private final FactorFile eta;
  private final ForwardTransformation columns;
  private final Transformation rows;
  private final @Nullable Transposed transposed;
  private final @Nullable Backward backward;
  private final Reinverter reinverter;

  private long columnFactor;
  private long rowFactor;
  private int updates;

  /**
   * Mounts the reels and takes core for the tables.
   *
   * @param restart whether to use the shortcut of section 2(2b)
   */
  public Tableau(
      Computer computer, Deck deck, RowSource source, Blocking blocking, boolean restart) {
    this.computer = computer;
    processor = computer.processor();
    negligible = Math.max(1e-14, processor.format().unitRoundoff() / 64);
    int m = deck.rows();
    int n = deck.columns();
    Core core = computer.core();
    basis = new Basis(core, m, n);
    buffers = new Buffers(computer, blocking, Math.max(m, n));
    unpacked = new Entries(core, deck.longestLine());
    rowLengths = new int[m];
    restarts = new Restarts(core, m + n, restart);
    reinverter = new Reinverter(computer, basis, buffers, negligible);
    FactorArithmetic arithmetic = new FactorArithmetic(computer, buffers.words(), negligible);
    matrix = matrixFile(Content.MATRIX, n, source);
    MatrixFile transpose =
        source == RowSource.ETA_PRIME ? matrixFile(Content.TRANSPOSE, m, source) : null;
    eta = factorFile(Content.ETA, m, source);
    columns = new ForwardTransformation(computer, matrix, eta, arithmetic, restarts, n);
    if (transpose != null) {
      FactorFile etaPrime = factorFile(Content.ETA_PRIME, n, source);
      eta.keptBy(blocks -> spareBuffersBeside(etaPrime));
      etaPrime.keptBy(blocks -> spareBuffersBeside(eta));
      transposed = new Transposed(transpose, etaPrime);
      backward = null;
      rows = new ForwardTransformation(computer, transpose, etaPrime, arithmetic, restarts, n);
    } else {
      Btran btran = btran(source);
      eta.keptBy(btran);
      columns.rewindSourceAfterFetching();
      transposed = null;
      backward =
          new Backward(
              btran, new BackwardTransformation(computer, basis, matrix, eta, arithmetic, btran));
      rows = backward.transformation;
    }
  }

  public WorkVector newColumn(String area) {
    return new WorkVector(computer.core().numbers(area, basis.rows()), negligible);
  }

  public WorkVector newRow(String area) {
    return new WorkVector(computer.core().numbers(area, basis.columns()), negligible);
  }

  /** Writes A to tape. The buffers are taken now, so every vector should have been made by then. */
  public void load(Deck deck) {
    buffers.claim();
    computer.begin(Purpose.LOAD);
    for (int j = 0; j < deck.columns(); j++) {
      int count = deck.column(j, unpacked.indices, unpacked.values);
      for (int k = 0; k < count; k++) {
        rowLengths[unpacked.indices[k]]++;
      }
      matrix.write(j, unpacked.indices, unpacked.values, 0, count);
    }
  }

  /** Step 2: writes the logicals' unit matrix after A. */
  public void addLogicals() {
    computer.begin(Purpose.LOAD);
    matrix.writeUnitMatrix(basis.rows());
  }

  /** Step 5: writes [Aᵀ, −I], if rows are to come from η′. */
  public void transpose() {
    if (transposed != null) {
      MatrixFile target = transposed.matrix;
      computer.begin(Purpose.TRANSPOSE);
      buffers.lendTo(() -> Transposer.transpose(computer.core(), matrix, target, rowLengths));
    }
  }

  /** Claims core for a job done while the factor files are empty. */
  public void claimWorkspace(String area, long words) {
    buffers.claimWorkspace(area, words);
  }

  public Basis basis() {
    return basis;
  }

  /** Gives columns, indexed by row position. A combination may name basic variables too. */
  public Transformation columns() {
    return columns;
  }

  /** Gives rows, indexed by column position. */
  public Transformation rows() {
    return rows;
  }

  /** Reads a column of A. Columns taken in order make one pass. */
  public Entries matrixColumn(int structural) {
    return matrix.read(structural);
  }

  /** Gives y·column. */
  public double dot(Entries column, double[] y) {
    return matrix.dot(column, y);
  }

  /** Ends a pass made with {@link #matrixColumn}. */
  public void rewindMatrix() {
    matrix.drive.rewind();
  }

  /** Asks for a variable's column, when its column of [A, I] is already in this vector. */
  public void columnFromCore(int variable, WorkVector start) {
    if (restarts.has(variable)) {
      columns.single(variable, start);
    } else {
      columns.ready(start);
    }
  }

  /** Finishes a combination of rows by BTRAN alone, and gives its multipliers by rows of A. */
  public double[] multipliers(Purpose purpose) {
    return Objects.requireNonNull(backward).transformation.multipliersOnly(purpose);
  }

  /** Formulae (1) and (2): appends to η the factor of a pivot in this column. */
  public void appendColumn(WorkVector column, int rowPosition) {
    columnFactor = append(eta, column, rowPosition);
    if (backward != null) {
      backward.transformation.stopBefore(columnFactor);
    }
  }

  /** Formulae (1′) and (2′): appends to η′, if there is one, the factor of a pivot in this row. */
  public void appendRow(WorkVector row, int columnPosition) {
    if (transposed != null) {
      rowFactor = append(transposed.etaPrime, row, columnPosition);
    }
  }

  public void exchange(int entering, int leaving) {
    basis.exchange(entering, leaving);
    restarts.record(entering, rowFactor, leaving, columnFactor);
    updates++;
    if (backward != null) {
      backward.transformation.useWholeFile();
    }
  }

  /** The row file is finished with for now: starts its rewind. */
  public void parkRows() {
    if (transposed != null) {
      computer.begin(Purpose.ROW);
      transposed.etaPrime.park();
    }
  }

  /** The η file is finished with for now: starts whatever rewind its next use will need. */
  public void parkColumns(boolean rowComesNext) {
    if (backward != null && rowComesNext) {
      computer.begin(Purpose.ROW);
      backward.btran.prepare();
    } else {
      computer.begin(Purpose.COLUMN);
      eta.park();
    }
  }

  /**
   * Writes both files afresh. Variables change position.
   *
   * @param threshold how small a pivot may be beside the largest entry in its column
   * @return the exchanges that were needed to make the basis nonsingular
   */
  public List<Exchange> reinvert(double threshold) {
    computer.begin(Purpose.REINVERT);
    updates = 0;
    restarts.clear();
    eta.clear();
    if (transposed != null) {
      transposed.etaPrime.clear();
    }
    if (backward != null) {
      backward.btran.clear();
      backward.transformation.useWholeFile();
    }
    List<Exchange> repairs = reinverter.factorize(matrix, threshold);
    buffers.streaming(this::writeInverse);
    reinverter.release();
    return repairs;
  }

  /** Changes the basis without a factor. The files are then useless until {@link #reinvert}. */
  public void replace(Exchange exchange) {
    basis.exchange(exchange.entering(), exchange.leaving());
  }

  /** The pivots made since the files were last written afresh. */
  public int updates() {
    return updates;
  }

  public int kernelOrder() {
    return reinverter.rank();
  }

  public int bufferCount() {
    return buffers.count();
  }

  /** The time to read all of A. */
  public double matrixPassSeconds() {
    return matrix.passSeconds();
  }

  public FileSize etaSize() {
    return eta.size();
  }

  public FileSize etaPrimeSize() {
    return transposed == null ? FileSize.EMPTY : transposed.etaPrime.size();
  }

  /** Whether the next pivot's factors might run off a reel. */
  public boolean nearEndOfReel() {
    return !eta.hasRoom() || (transposed != null && !transposed.etaPrime.hasRoom());
  }

  /** About what the factor files now add to an iteration. It serves only to time reinversions. */
  public double estimatedFileSeconds() {
    if (transposed != null) {
      return forwardSeconds(eta) + forwardSeconds(transposed.etaPrime);
    }
    return forwardSeconds(eta)
        + eta.entries() * processor.addProductSeconds()
        + Objects.requireNonNull(backward).btran.estimatedSeconds();
  }

  private double forwardSeconds(FactorFile file) {
    return file.passSeconds() + file.entries() * processor.addProductSeconds();
  }

  private void writeInverse() {
    reinverter.writeEta(matrix, eta);
    if (transposed != null) {
      eta.park();
      reinverter.writeEtaPrime(transposed.matrix, transposed.etaPrime);
      transposed.etaPrime.park();
    }
  }

  private long append(FactorFile file, WorkVector vector, int position) {
    computer.begin(Purpose.APPEND);
    int count = vector.count();
    double reciprocal = processor.divide(1, vector.values[position]);
    for (int k = 0; k < count; k++) {
      int i = vector.nonzero(k);
      if (i != position) {
        file.entry(i, -processor.multiply(vector.values[i], reciprocal));
      }
    }
    long address = file.append(position, reciprocal);
    file.finish();
    return address;
  }

  /** η and η′ share the spare buffers, first come first served, but each is left one to fill. */
  private int spareBuffersBeside(FactorFile other) {
    int spare = buffers.count() - 1;
    return spare - Math.max(other.held(), spare >= 2 ? 1 : 0);
  }

  private MatrixFile matrixFile(Content content, int columnCount, RowSource source) {
    Drive drive = computer.mount(content.role(), source.ability());
    return new MatrixFile(computer, drive, content, columnCount, buffers, unpacked);
  }

  private FactorFile factorFile(Content content, int length, RowSource source) {
    Drive drive = computer.mount(content.role(), source.ability());
    return new FactorFile(computer, drive, content, length, buffers);
  }

  private Btran btran(RowSource source) {
    DriveModel model = computer.machine().drive();
    return switch (source) {
      case BTRAN_BY_REWINDING -> new RewindingBtran(eta, buffers, model);
      case BTRAN_FROM_COPY -> new CopyingBtran(computer, eta, buffers);
      case BTRAN_BY_BACKSPACING -> new BackspacingBtran(eta, buffers, model);
      case BTRAN_BY_READING_BACKWARD -> new ReversingBtran(eta, buffers);
      case ETA_PRIME -> throw new IllegalArgumentException("η′ needs no BTRAN");
    };
  }
}
