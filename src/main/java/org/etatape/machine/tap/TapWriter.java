package org.etatape.machine.tap;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.etatape.machine.TapeRecord;

/** Writes a reel as a SIMH image. */
public final class TapWriter {
  private TapWriter() {}

  /** A record is its length, its bytes padded to an even number, and its length again. */
  public static void write(Iterable<TapeRecord> records, OutputStream out) throws IOException {
    for (TapeRecord record : records) {
      byte[] length =
          ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(record.length()).array();
      out.write(length);
      if (!record.isMark()) {
        out.write(record.toBytes());
        if (record.length() % 2 == 1) {
          out.write(0);
        }
        out.write(length);
      }
    }
  }
}
