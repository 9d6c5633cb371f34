package org.etatape.browser.swap.util.zip;

import java.util.zip.Checksum;

/** Castagnoli's CRC (RFC 3720), which is part of the tape format. */
public final class CRC32C implements Checksum {
  private static final int REFLECTED_POLYNOMIAL = 0x82F63B78;
  private static final int[] TABLE = new int[256];

  static {
    for (int value = 0; value < TABLE.length; value++) {
      int remainder = value;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        remainder = remainder >>> 1 ^ (-(remainder & 1) & REFLECTED_POLYNOMIAL);
      }
      TABLE[value] = remainder;
    }
  }

  private int remainder = -1;

  @Override
  public void update(int value) {
    remainder = remainder >>> 8 ^ TABLE[(remainder ^ value) & 0xFF];
  }

  @Override
  public void update(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      update(bytes[i]);
    }
  }

  @Override
  public long getValue() {
    return ~remainder & 0xFFFFFFFFL;
  }

  @Override
  public void reset() {
    remainder = -1;
  }
}
