package org.etatape.inverse.file;

import org.etatape.machine.BlockFormat;
import org.etatape.machine.Computer;
import org.etatape.machine.Drive;
import org.etatape.machine.DriveModel;
import org.etatape.machine.Processor;
import org.etatape.machine.TapeRecord;

/** A source tape, [A, I] or [Aᵀ, −I] by columns, with a directory in core of where each begins. */
public final class MatrixFile implements Packer.Sink {
  public final Drive drive;
  private final Content content;
  private final Buffers buffers;
  private final BlockFormat format;
  private final Processor processor;
  private final DriveModel model;
  private final Packer packer;
  private final Entries unpacked;
  private final int entryWords;
  private final boolean direct;

  /** Block and word of each column; the simulated program packs the two into one word. */
  private final int[] blocks;

  private final int[] words;
  private int bufferedNumber = -1;
  private TapeRecord buffered = TapeRecord.MARK;
  private long wordsWritten;
  private double passSeconds;

  public MatrixFile(
      Computer computer,
      Drive drive,
      Content content,
      int columns,
      Buffers buffers,
      Entries unpacked) {
    this.drive = drive;
    this.content = content;
    this.buffers = buffers;
    this.unpacked = unpacked;
    format = computer.blockFormat();
    processor = computer.processor();
    model = computer.machine().drive();
    entryWords = 1 + format.numberWords();
    direct = format.matchesHost();
    blocks = computer.core().integers("tape directories", columns);
    words = new int[columns];
    packer = new Packer(format, content, buffers, this);
  }

  public int columns() {
    return blocks.length;
  }

  /** Writes the deck's columns, and returns the number of nonzeros in each row. */
  public int[] load(Deck deck) {
    int[] rowLengths = new int[deck.rows()];
    for (int j = 0; j < deck.columns(); j++) {
      int count = deck.column(j, unpacked.indices, unpacked.values);
      for (int k = 0; k < count; k++) {
        rowLengths[unpacked.indices[k]]++;
      }
      write(j, unpacked.indices, unpacked.values, 0, count);
    }
    return rowLengths;
  }

  /** Writes the next column from a stretch of two arrays. */
  void write(int column, int[] indices, double[] values, int from, int to) {
    long address = packer.pack(column, 0, indices, values, from, to);
    blocks[column] = packer.blockOf(address);
    words[column] = packer.wordOf(address);
  }

  /**
   * Ends the file with the unit matrix, as steps 2 and 5 ask. It is never read back, because a unit
   * vector is quicker to make than to fetch.
   */
  public void writeUnitMatrix(int order) {
    long frames = (wordsWritten + packer.openWords()) * model.framesPerWord();
    passSeconds = model.passSeconds(drive.head() + (packer.isOpen() ? 1L : 0L), frames);
    double[] one = {content.sign()};
    for (int i = 0; i < order; i++) {
      packer.pack(columns() + i, 0, new int[] {i}, one, 0, 1);
    }
    packer.closeBlock();
    drive.write(TapeRecord.MARK);
    drive.rewind();
  }

  @Override
  public void opening() {}

  @Override
  public void filled(TapeRecord block) {
    drive.write(block);
    wordsWritten += format.words(block);
  }

  /** The time to read the matrix proper, without the unit matrix. */
  public double passSeconds() {
    return passSeconds;
  }

  /** Reads a column. Columns taken in order make one pass. */
  public Entries read(int column) {
    int count = 0;
    int at = words[column];
    for (int number = blocks[column]; ; number++) {
      TapeRecord block = block(number);
      int countAndMore = format.integer(block, at + 1);
      int end = count + (countAndMore >>> 1);
      if (direct) {
        int last = 4 * at + 8 + 12 * (end - count);
        for (int offset = 4 * at + 8; offset != last; offset += 12) {
          unpacked.indices[count] = block.intAt(offset);
          unpacked.values[count++] = block.doubleAt(offset + 4);
        }
      } else {
        for (at += 2; count < end; count++, at += entryWords) {
          unpacked.indices[count] = format.integer(block, at);
          unpacked.values[count] = format.number(block, at + 1);
        }
      }
      if ((countAndMore & 1) == 0) {
        unpacked.count = count;
        return unpacked;
      }
      at = BlockFormat.HEADER_WORDS;
    }
  }

  /** Gives y·column. A zero in y costs no arithmetic. */
  public double dot(Entries column, double[] y) {
    double sum = 0;
    if (direct) {
      long products = 0;
      for (int k = 0; k < column.count; k++) {
        double weight = y[column.indices[k]];
        products += FactorArithmetic.oneIfNonzero(weight);
        sum += weight * column.values[k];
      }
      processor.count(products, products);
      return sum;
    }
    for (int k = 0; k < column.count; k++) {
      double weight = y[column.indices[k]];
      if (weight != 0) {
        sum = processor.addProduct(sum, weight, column.values[k]);
      }
    }
    return sum;
  }

  private TapeRecord block(int number) {
    if (number != bufferedNumber || !buffers.hasBlockOf(this)) {
      drive.seek(number);
      buffered = format.verified(drive.read(), content.code, number, drive);
      bufferedNumber = number;
      buffers.takeOne(this);
    }
    return buffered;
  }
}
