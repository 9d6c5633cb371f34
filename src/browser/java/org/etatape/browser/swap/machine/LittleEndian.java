package org.etatape.browser.swap.machine;

/** Puts bytes together by shifts. */
final class LittleEndian {

  private LittleEndian() {}

  static int intAt(byte[] bytes, int offset) {
    return (bytes[offset] & 0xFF)
        | (bytes[offset + 1] & 0xFF) << 8
        | (bytes[offset + 2] & 0xFF) << 16
        | bytes[offset + 3] << 24;
  }

  static double doubleAt(byte[] bytes, int offset) {
    return Double.longBitsToDouble(
        (long) intAt(bytes, offset + 4) << 32 | (intAt(bytes, offset) & 0xFFFFFFFFL));
  }

  static void putInt(byte[] bytes, int offset, int value) {
    bytes[offset] = (byte) value;
    bytes[offset + 1] = (byte) (value >> 8);
    bytes[offset + 2] = (byte) (value >> 16);
    bytes[offset + 3] = (byte) (value >> 24);
  }

  static void putDouble(byte[] bytes, int offset, double value) {
    long bits = Double.doubleToRawLongBits(value);
    putInt(bytes, offset, (int) bits);
    putInt(bytes, offset + 4, (int) (bits >> 32));
  }
}
