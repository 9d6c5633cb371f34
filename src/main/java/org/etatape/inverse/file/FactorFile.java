package org.etatape.inverse.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.Computer;
import org.etatape.machine.Drive;
import org.etatape.machine.DriveModel;
import org.etatape.machine.TapeRecord;
import org.jspecify.annotations.Nullable;

/**
 * A file of factors, η or η′. Its older blocks are on tape; its newest wait in core for as long as
 * buffers can be spared, and the tape is written only when they cannot.
 */
public final class FactorFile implements Packer.Sink {
  /** Decides how many of a file's blocks stay in core. */
  public interface Keeper {
    /** How many buffers the file may hold when it is so many blocks long. */
    int buffersToHold(int blocks);

    /** Whether running out of buffers sends all full blocks to tape, or only the oldest. */
    default boolean writesInBatches() {
      return false;
    }

    default void written(TapeRecord block) {}
  }

  public final Drive drive;
  public final Content content;
  private final Buffers buffers;
  private final BlockFormat format;
  private final DriveModel model;
  private final Packer packer;
  private Keeper keeper = blocks -> 0;

  /** The full blocks from {@link #onTape} on; earlier places are null. */
  private final List<@Nullable TapeRecord> full = new ArrayList<>();

  /** The factor being formed. The simulated program would form it in the buffer itself. */
  private final int[] indices;

  private final double[] values;
  private int formed;

  private int onTape;
  private boolean writeThrough;
  private int factors;
  private long entries;
  private long fullWords;
  private long wordsOnTape;

  public FactorFile(Computer computer, Drive drive, Content content, int length, Buffers buffers) {
    indices = new int[length];
    values = new double[length];
    this.drive = drive;
    this.content = content;
    this.buffers = buffers;
    format = computer.blockFormat();
    model = computer.machine().drive();
    packer = new Packer(format, content, buffers, this);
  }

  public void keptBy(Keeper keeper) {
    this.keeper = keeper;
  }

  /** Adds an entry to the factor being formed. */
  public void entry(int index, double value) {
    indices[formed] = index;
    values[formed++] = value;
  }

  /** Appends the factor, and returns its address. */
  public long append(int position, double pivot) {
    int count = formed;
    formed = 0;
    factors++;
    entries += count + 1;
    return packer.pack(position, pivot, indices, values, 0, count);
  }

  /** Ends a run of writing. With no buffer to wait in, a part-filled block goes out short. */
  public void finish() {
    if (writeThrough) {
      packer.closeBlock();
      writeOut(0);
    }
  }

  /** Abandons the file, to write it afresh from the load point. */
  public void clear() {
    buffers.forget(this);
    buffers.hold(-held());
    packer.reset();
    full.clear();
    onTape = 0;
    factors = 0;
    entries = 0;
    fullWords = 0;
    wordsOnTape = 0;
    drive.rewind();
  }

  @Override
  public void opening() {
    int allowed = keeper.buffersToHold(full.size() + 1);
    writeThrough = allowed == 0;
    if (full.size() - onTape >= allowed) {
      writeOut(writeThrough || keeper.writesInBatches() ? 0 : allowed - 1);
    }
    buffers.hold(1);
  }

  @Override
  public void filled(TapeRecord block) {
    full.add(block);
    fullWords += format.words(block);
  }

  /** Returns a block, from a buffer if it is in one and otherwise from the tape. */
  public TapeRecord block(int number) {
    TapeRecord block = inCore(number);
    if (block == null) {
      drive.seek(number);
      block = readNext();
    }
    return block;
  }

  public @Nullable TapeRecord inCore(int number) {
    if (number < onTape) {
      return buffers.find(this, number);
    }
    return number < full.size() ? full.get(number) : packer.openBlock();
  }

  /** Reads the block after the head into the window. */
  public TapeRecord readNext() {
    int number = drive.head();
    TapeRecord block = verified(drive.read(), number, drive);
    buffers.read(this, number, block);
    return block;
  }

  public TapeRecord verified(TapeRecord block, int number, Drive source) {
    return format.verified(block, content.code, number, source);
  }

  /** Starts the rewind that the next forward pass needs, unless the buffers make it needless. */
  public void park() {
    if (!buffers.keepsStartOf(this, drive.head())) {
      drive.rewind();
    }
  }

  public int blocks() {
    return full.size() + (packer.isOpen() ? 1 : 0);
  }

  public int onTape() {
    return onTape;
  }

  public int held() {
    return blocks() - onTape;
  }

  public int blockOf(long address) {
    return packer.blockOf(address);
  }

  public int wordOf(long address) {
    return packer.wordOf(address);
  }

  public long entries() {
    return entries;
  }

  public FileSize size() {
    return new FileSize(factors, entries, fullWords + packer.openWords(), blocks(), onTape);
  }

  /** The time to pass over all of the file that is on tape. */
  public double passSeconds() {
    return model.passSeconds(onTape, wordsOnTape * model.framesPerWord());
  }

  public double rewindSeconds() {
    return model.rewindSeconds(model.inches(onTape, wordsOnTape * model.framesPerWord()));
  }

  /** Whether one more factor, however dense, is sure to fit on the reel. */
  public boolean hasRoom() {
    long words = (indices.length + 2L) * (1 + format.numberWords());
    int overhead = BlockFormat.HEADER_WORDS + 3 + 2 * format.numberWords();
    long more = words / Math.max(1, buffers.words() - overhead) + 1;
    long allWords = fullWords + packer.openWords() + words + more * overhead;
    return model.inches(blocks() + more, allWords * model.framesPerWord()) <= model.reelFeet() * 12;
  }

  private void writeOut(int keep) {
    while (full.size() - onTape > keep) {
      TapeRecord block = Objects.requireNonNull(full.set(onTape, null));
      drive.seek(onTape);
      drive.write(block);
      wordsOnTape += format.words(block);
      buffers.written(this, onTape++, block);
      keeper.written(block);
    }
  }
}
