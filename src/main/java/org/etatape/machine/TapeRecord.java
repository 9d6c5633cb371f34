package org.etatape.machine;

import java.util.Arrays;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** The immutable bytes between two gaps on a reel, or a tape mark, which has none. */
public final class TapeRecord {
  public static final TapeRecord MARK = new TapeRecord(new byte[0]);

  private final byte[] bytes;

  /** The sequence number under which the checksum held. Bytes never change, so once is enough. */
  int verifiedAs = -1;

  private TapeRecord(byte[] bytes) {
    this.bytes = bytes;
  }

  public static TapeRecord copyOf(byte[] bytes, int length) {
    return length == 0 ? MARK : new TapeRecord(Arrays.copyOf(bytes, length));
  }

  public boolean isMark() {
    return bytes.length == 0;
  }

  public int length() {
    return bytes.length;
  }

  public byte[] toBytes() {
    return bytes.clone();
  }

  /** The little-endian integer at a byte offset. */
  public int intAt(int offset) {
    return LittleEndian.intAt(bytes, offset);
  }

  /** The little-endian IEEE double at a byte offset. */
  public double doubleAt(int offset) {
    return LittleEndian.doubleAt(bytes, offset);
  }

  /** An unsigned little-endian field of up to eight bytes. */
  long bitsAt(int offset, int width) {
    long bits = 0;
    int direct = width >= 4 ? 4 : 0;
    for (int i = width - 1; i >= direct; i--) {
      bits = bits << 8 | (bytes[offset + i] & 0xFF);
    }
    return direct == 0 ? bits : bits << 32 | Integer.toUnsignedLong(intAt(offset));
  }

  void addTo(Checksum checksum, int offset) {
    checksum.update(bytes, offset, bytes.length - offset);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TapeRecord record && Arrays.equals(bytes, record.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return isMark() ? "tape mark" : "record of " + bytes.length + " bytes";
  }
}
