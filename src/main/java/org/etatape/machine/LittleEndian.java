package org.etatape.machine;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Turns ints into bytes, low byte first, in one copy. The lab's build has its own form. */
final class LittleEndian {
  private LittleEndian() {}

  /** Takes so many ints from the start of one array to the start of the other. */
  static void unpack(int[] ints, int count, byte[] bytes) {
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(ints, 0, count);
  }
}
