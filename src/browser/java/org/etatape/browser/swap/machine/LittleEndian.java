package org.etatape.browser.swap.machine;

/** Takes ints apart by shifts. */
final class LittleEndian {

  private LittleEndian() {}

  static void unpack(int[] ints, int count, byte[] bytes) {
    for (int i = 0; i < 4 * count; i++) {
      bytes[i] = (byte) (ints[i >> 2] >> (8 * (i & 3)));
    }
  }
}
