package org.etatape.machine;

import java.util.Arrays;

/** The bytes of a block that is being filled. The host keeps them as a {@link TapeRecord} does. */
public final class BlockBuffer {
  private final BlockFormat format;
  private final int wordBytes;
  private final boolean direct;
  private final int[] ints;

  /** The same bytes one by one, as the checksum wants them. */
  private final byte[] unpacked;

  public BlockBuffer(BlockFormat format, int words) {
    this.format = format;
    wordBytes = format.wordBytes();
    direct = format.matchesHost();
    ints = new int[TapeRecord.intsFor(words * wordBytes)];
    unpacked = new byte[4 * ints.length];
  }

  public void putInteger(int word, int value) {
    if (wordBytes == 4) {
      ints[word] = value;
    } else {
      putBits(word, 1, value);
    }
  }

  public void putNumber(int word, double value) {
    if (direct) {
      long bits = Double.doubleToRawLongBits(value);
      ints[word] = (int) bits;
      ints[word + 1] = (int) (bits >> 32);
    } else {
      putBits(word, format.numberWords(), format.arithmetic().encode(value));
    }
  }

  /** Moves so many words towards the start. */
  public void moveDown(int from, int to, int words) {
    if (wordBytes == 4) {
      System.arraycopy(ints, from, ints, to, words);
      return;
    }
    for (int k = 0; k < words * wordBytes; k++) {
      int source = from * wordBytes + k;
      putByte(to * wordBytes + k, ints[source >> 2] >> (8 * (source & 3)));
    }
  }

  /** Fills in the header, and makes a record of the first so many words. */
  public TapeRecord seal(int words, int content, int sequence) {
    int length = words * wordBytes;
    int count = TapeRecord.intsFor(length);
    LittleEndian.unpack(ints, count, unpacked);
    putInteger(0, format.tag(content));
    putInteger(1, sequence);
    putInteger(2, format.checksum(unpacked, length));
    int[] copy = Arrays.copyOf(ints, count);
    copy[count - 1] &= -1 >>> (8 * (4 * count - length));
    return new TapeRecord(copy, length, true);
  }

  private void putBits(int word, int words, long bits) {
    long rest = bits;
    for (int i = word * wordBytes; i < (word + words) * wordBytes; i++) {
      putByte(i, (int) rest);
      rest >>>= 8;
    }
  }

  private void putByte(int offset, int value) {
    int shift = 8 * (offset & 3);
    ints[offset >> 2] = (ints[offset >> 2] & ~(0xFF << shift)) | (value & 0xFF) << shift;
  }
}
