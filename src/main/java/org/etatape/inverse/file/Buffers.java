package org.etatape.inverse.file;

import org.etatape.machine.Computer;
import org.etatape.machine.Core;
import org.etatape.machine.TapeRecord;
import org.jspecify.annotations.Nullable;

/**
 * The block buffers, and what is in them. Some are <em>held</em> by the newest blocks of the factor
 * files, which are not on tape yet. The rest, at least one, take what is read: one block of a
 * matrix, and a <em>window</em> of consecutive blocks of one factor file.
 */
public final class Buffers {
  private static final String AREA = "buffers";
  private static final String OUTPUT_AREA = "output buffer";

  /** One to read into, and one each to fill for η and η′. */
  private static final int ENOUGH_TO_STREAM = 3;

  private final Core core;
  private final Blocking blocking;
  private final int words;
  private int count;
  private int extra;
  private int held;

  private @Nullable MatrixFile matrix;
  private @Nullable FactorFile windowFile;
  private int windowStart;
  private int windowEnd;
  private TapeRecord[] window = new TapeRecord[1];

  public Buffers(Computer computer, Blocking blocking, int longestVector) {
    this.core = computer.core();
    this.blocking = blocking;
    words = blocking.bufferWords(computer.blockFormat(), longestVector);
  }

  /** Takes the buffers from core. Comes last, so that "as many as fit" knows what is left. */
  public void claim() {
    long fit = Math.min(core.free() / words, 1 << 20);
    resize(fillsCore() ? (int) Math.max(fit, ENOUGH_TO_STREAM) : blocking.buffers());
    window = new TapeRecord[Integer.highestOneBit(count) * 2];
  }

  /** Runs a job that reads one tape and writes another, with the other buffers as workspace. */
  public void lendTo(Runnable job) {
    core.claim(AREA, 2L * words);
    job.run();
    resize(count);
  }

  /** Claims workspace while no block is held. Buffers that merely filled core give way for good. */
  public void claimWorkspace(String area, long size) {
    long lacking = size - core.size(area) - core.free();
    if (lacking > 0 && fillsCore()) {
      resize((int) Math.max(ENOUGH_TO_STREAM, count - (lacking + words - 1) / words));
    }
    core.claim(area, size);
  }

  /** Runs a job that reads a matrix while it writes factors, which too few buffers cannot do. */
  public void streaming(Runnable job) {
    extra = count < ENOUGH_TO_STREAM ? 1 : 0;
    core.claim(OUTPUT_AREA, (long) extra * words);
    job.run();
    extra = 0;
    hold(0);
    core.release(OUTPUT_AREA);
  }

  public int count() {
    return count;
  }

  public int words() {
    return words;
  }

  public boolean oneFactorEach() {
    return blocking.oneFactor();
  }

  /** The buffers that are not held. */
  public int room() {
    return count + extra - held;
  }

  void hold(int change) {
    held += change;
    trimWindow(room() - (matrix == null ? 0 : 1));
  }

  boolean hasBlockOf(MatrixFile file) {
    return matrix == file;
  }

  /** Takes one buffer for a matrix block or, given null, for a block that is not worth keeping. */
  public void takeOne(@Nullable MatrixFile file) {
    matrix = file;
    trimWindow(room() - 1);
  }

  @Nullable TapeRecord find(FactorFile file, int block) {
    boolean present = file == windowFile && block >= windowStart && block < windowEnd;
    return present ? window[block & (window.length - 1)] : null;
  }

  /** Whether the window runs from the file's start to here, and will outlast a matrix block. */
  boolean keepsStartOf(FactorFile file, int blocks) {
    return file == windowFile && windowStart == 0 && windowEnd == blocks && blocks < room();
  }

  /** A block has been read. It takes the matrix block's buffer if need be, then the oldest. */
  public void read(FactorFile file, int block, TapeRecord record) {
    extendWindow(file, block, record);
    if (windowEnd - windowStart >= room()) {
      matrix = null;
    }
    trimWindow(room());
  }

  /** A held block has been written, and stays in its buffer until that is wanted. */
  void written(FactorFile file, int block, TapeRecord record) {
    extendWindow(file, block, record);
    hold(-1);
  }

  public void forget(FactorFile file) {
    if (windowFile == file) {
      windowStart = windowEnd;
    }
  }

  private void extendWindow(FactorFile file, int block, TapeRecord record) {
    if (file != windowFile || block != windowEnd) {
      windowFile = file;
      windowStart = block;
    }
    window[block & (window.length - 1)] = record;
    windowEnd = block + 1;
  }

  private void trimWindow(int most) {
    if (most < 0) {
      matrix = null;
    }
    windowStart = Math.max(windowStart, windowEnd - Math.max(most, 0));
  }

  private boolean fillsCore() {
    return blocking.buffers() == Blocking.FILL_CORE;
  }

  private void resize(int buffers) {
    count = buffers;
    core.claim(AREA, (long) count * words);
  }
}
