package org.etatape.machine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The medium: records and tape marks in order from the load point. It knows nothing of time. */
public final class Reel {
  private TapeRecord[] records = new TapeRecord[16];
  private long[] framesBefore = new long[17];
  private int size;

  public int size() {
    return size;
  }

  public List<TapeRecord> records() {
    return List.of(Arrays.copyOf(records, size));
  }

  /** Flips one bit of a record, as a speck of dirt might. */
  public void damage(int record, int byteOffset) {
    byte[] bytes = get(record).toBytes();
    bytes[byteOffset] ^= 1;
    records[record] = TapeRecord.copyOf(bytes, bytes.length);
  }

  TapeRecord get(int index) {
    return records[Objects.checkIndex(index, size)];
  }

  List<TapeRecord> between(int from, int to) {
    return List.of(Arrays.copyOfRange(records, from, to));
  }

  /** A running total, so that spacing over any number of records costs the host one look-up. */
  long framesBefore(int index) {
    return framesBefore[index];
  }

  /** Writing ends the recorded tape: whatever lay beyond is lost. */
  void write(int index, TapeRecord record, int frames) {
    if (index == records.length) {
      records = Arrays.copyOf(records, 2 * index);
      framesBefore = Arrays.copyOf(framesBefore, 2 * index + 1);
    }
    records[index] = record;
    framesBefore[index + 1] = framesBefore[index] + frames;
    size = index + 1;
  }
}
