package org.etatape.machine;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The immutable bytes between two gaps on a reel, or a tape mark, which has none.
 *
 * <p>The host keeps them four to an int, low byte first. A 32-bit word is then one array element,
 * which is quick to read even before the JIT compiler has done its work.
 */
public final class TapeRecord {
  public static final TapeRecord MARK = new TapeRecord(new int[0], 0, false);

  /** Any bytes beyond the length are zero. */
  private final int[] ints;

  private final int length;

  /** Whether its checksum was made from these very bytes, so that it is sure to hold. */
  final boolean sealed;

  /** The sequence number under which its check held. Bytes never change, so once is enough. */
  int verifiedAs = -1;

  TapeRecord(int[] ints, int length, boolean sealed) {
    this.ints = ints;
    this.length = length;
    this.sealed = sealed;
  }

  public static TapeRecord copyOf(byte[] bytes, int length) {
    int[] ints = new int[intsFor(length)];
    for (int i = 0; i < length; i++) {
      ints[i >> 2] |= (bytes[i] & 0xFF) << (8 * (i & 3));
    }
    return length == 0 ? MARK : new TapeRecord(ints, length, false);
  }

  static int intsFor(int bytes) {
    return (bytes + 3) >> 2;
  }

  public boolean isMark() {
    return length == 0;
  }

  /** In bytes. */
  public int length() {
    return length;
  }

  public byte[] toBytes() {
    byte[] bytes = new byte[4 * ints.length];
    LittleEndian.unpack(ints, ints.length, bytes);
    return bytes.length == length ? bytes : Arrays.copyOf(bytes, length);
  }

  /** The integer in a word, if words are of four bytes. */
  public int intAt(int word) {
    return ints[word];
  }

  /** The IEEE double in that word and the next. */
  public double doubleAt(int word) {
    return Double.longBitsToDouble((long) ints[word + 1] << 32 | (ints[word] & 0xFFFFFFFFL));
  }

  /** An unsigned little-endian field of up to eight bytes, at a byte offset. */
  long bitsAt(int offset, int width) {
    Objects.checkIndex(offset + width - 1, length);
    int at = offset >> 2;
    long bits = (ints[at] & 0xFFFFFFFFL) >>> (8 * (offset & 3));
    for (int taken = 4 - (offset & 3); taken < width; taken += 4) {
      bits |= (ints[++at] & 0xFFFFFFFFL) << (8 * taken);
    }
    return bits & (-1L >>> (64 - 8 * width));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TapeRecord record
        && length == record.length
        && Arrays.equals(ints, record.ints);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ints);
  }

  @Override
  public String toString() {
    return isMark() ? "tape mark" : "record of " + length + " bytes";
  }
}
