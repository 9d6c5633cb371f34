package org.etatape.inverse;

import java.util.ArrayList;
import java.util.List;
import org.etatape.inverse.file.Buffers;
import org.etatape.inverse.file.Entries;
import org.etatape.inverse.file.FactorFile;
import org.etatape.inverse.file.MatrixFile;
import org.etatape.inverse.file.Specks;
import org.etatape.inverse.lu.KernelLu;
import org.etatape.inverse.lu.SparseLists;
import org.etatape.machine.Computer;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;

/**
 * Writes the factor files afresh from one LU of the kernel K = A[rows with a nonbasic logical,
 * basic structurals]. The η file needs K and the η′ file Kᵀ, so one routine writes both, in three
 * stages:
 *
 * <ol>
 *   <li>the first triangle (L for η, Uᵀ for η′), in pivot order;
 *   <li>the second triangle, in reverse pivot order, with the division by the pivot;
 *   <li>the entries outside the kernel, streamed from the source tape, so that they need no core.
 * </ol>
 */
final class Reinverter {
  private static final String AREA = "reinversion workspace";
  private static final int WORDS_PER_LINE = 8;

  /** What one file is made from; the lines of the kernel are numbered as in its source. */
  @SuppressWarnings("ArrayRecordComponent") // A bundle of arguments, never compared or kept.
  private record Target(
      MatrixFile source,
      FactorFile file,
      SparseLists first,
      SparseLists second,
      int[] positions,
      int[] pivotOfSource,
      int[] pivotOfPosition) {}

  private final Computer computer;
  private final Processor processor;
  private final Basis basis;
  private final Buffers buffers;
  private final KernelLu lu;
  private final SparseLists transposed = new SparseLists();

  /** The row of A and the structural at each pivot, and the reverse, with −1 outside the kernel. */
  private final int[] rows;

  private final int[] columns;
  private final int[] pivotOfRow;
  private final int[] pivotOfColumn;

  Reinverter(Computer computer, Basis basis, Buffers buffers, Specks specks) {
    this.computer = computer;
    this.basis = basis;
    this.buffers = buffers;
    processor = computer.processor();
    int largest = Math.min(basis.rows(), basis.columns());
    lu = new KernelLu(processor, largest, specks);
    rows = new int[largest];
    columns = new int[largest];
    pivotOfRow = new int[basis.rows()];
    pivotOfColumn = new int[basis.columns()];
  }

  /**
   * Reads and factorises the kernel, and puts each of its structurals at its pivot's row position.
   * Where the kernel is singular, logicals take the places of the structurals left over.
   *
   * @return the exchanges made for that reason
   */
  List<Exchange> factorize(MatrixFile matrix, double threshold) {
    int n = basis.columns();
    int[] kernelRows = new int[rows.length];
    int[] kernelColumns = new int[rows.length];
    int order = 0;
    for (int i = 0; i < basis.rows(); i++) {
      pivotOfRow[i] = basis.isBasic(n + i) ? -1 : order;
      if (pivotOfRow[i] >= 0) {
        kernelRows[order++] = i;
      }
    }
    lu.kernel.clear();
    for (int j = 0; j < n; j++) {
      if (basis.isBasic(j)) {
        kernelColumns[lu.kernel.lists()] = j;
        addKernelColumn(matrix.read(j));
      }
    }
    matrix.drive.rewind();
    lu.factorize(threshold);
    long entries = Math.max(lu.kernel.size(), lu.lower.size() + lu.upper.size() + order);
    int entryWords = 2 + computer.core().numberWords();
    buffers.claimWorkspace(AREA, entries * entryWords + (long) order * WORDS_PER_LINE);

    List<Exchange> repairs = new ArrayList<>();
    for (int column = 0, row = 0; column < order; column++) {
      if (lu.orderOfColumn[column] < 0) {
        while (lu.orderOfRow[row] >= 0) {
          row++;
        }
        repairs.add(new Exchange(n + kernelRows[row++], kernelColumns[column]));
      }
    }
    arrangeBasis(kernelRows, kernelColumns);
    return repairs;
  }

  void writeEta(MatrixFile matrix, FactorFile eta) {
    transposed.transpose(lu.upper, lu.rank());
    write(new Target(matrix, eta, lu.lower, transposed, rows, pivotOfColumn, pivotOfRow));
  }

  void writeEtaPrime(MatrixFile transpose, FactorFile etaPrime) {
    transposed.transpose(lu.lower, lu.rank());
    write(
        new Target(transpose, etaPrime, lu.upper, transposed, columns, pivotOfRow, pivotOfColumn));
  }

  void release() {
    computer.core().release(AREA);
  }

  int rank() {
    return lu.rank();
  }

  private void addKernelColumn(Entries column) {
    for (int k = 0; k < column.count(); k++) {
      int row = pivotOfRow[column.index(k)];
      if (row >= 0) {
        lu.kernel.add(row, column.value(k));
      }
    }
    lu.kernel.endList();
  }

  private void arrangeBasis(int[] kernelRows, int[] kernelColumns) {
    int n = basis.columns();
    for (int i = 0; i < basis.rows(); i++) {
      pivotOfRow[i] = -1;
      basis.putBasic(n + i, i);
    }
    for (int j = 0; j < n; j++) {
      pivotOfColumn[j] = -1;
      basis.putNonbasic(j, j);
    }
    for (int t = 0; t < lu.rank(); t++) {
      rows[t] = kernelRows[lu.pivotRows[t]];
      columns[t] = kernelColumns[lu.pivotColumns[t]];
      pivotOfRow[rows[t]] = t;
      pivotOfColumn[columns[t]] = t;
      basis.exchange(columns[t], n + rows[t]);
    }
  }

  private void write(Target target) {
    computer.begin(Purpose.REINVERT);
    double unchanged = target.file.content.sign();
    for (int t = 0; t < lu.rank(); t++) {
      if (target.first.length(t) > 0) {
        writeTriangleEntries(target, target.first, t);
        target.file.append(target.positions[t], unchanged);
      }
    }
    for (int t = lu.rank() - 1; t >= 0; t--) {
      if (target.second.length(t) > 0) {
        target.file.append(target.positions[t], writeTriangleEntries(target, target.second, t));
      }
    }
    for (int line = 0; line < target.pivotOfSource.length; line++) {
      if (target.pivotOfSource[line] >= 0) {
        writeOutsideEntries(target, target.source.read(line), target.pivotOfSource[line]);
      }
    }
    target.file.finish();
    target.source.drive.rewind();
  }

  /** Begins a factor with −entry/pivot for each entry of a list, and returns 1/pivot. */
  private double writeTriangleEntries(Target target, SparseLists triangle, int t) {
    double reciprocal = processor.divide(1, lu.pivots[t]);
    for (int k = triangle.start(t); k < triangle.start(t + 1); k++) {
      target.file.entry(
          target.positions[triangle.index(k)], -processor.multiply(triangle.value(k), reciprocal));
    }
    return reciprocal;
  }

  /** A pivot that had no factor in stage 2 has its division done here. */
  private void writeOutsideEntries(Target target, Entries line, int t) {
    double unchanged = target.file.content.sign();
    boolean divides = target.second.length(t) == 0 && lu.pivots[t] != unchanged;
    double pivot = divides ? processor.divide(1, lu.pivots[t]) : unchanged;
    boolean anyOutside = false;
    for (int k = 0; k < line.count(); k++) {
      if (target.pivotOfPosition[line.index(k)] < 0) {
        anyOutside = true;
        double value = line.value(k);
        target.file.entry(
            line.index(k), divides ? -processor.multiply(value, pivot) : -value * unchanged);
      }
    }
    if (divides || anyOutside) {
      target.file.append(target.positions[t], pivot);
    }
  }
}
