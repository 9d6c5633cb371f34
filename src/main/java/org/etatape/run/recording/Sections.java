package org.etatape.run.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.etatape.io.InputException;

/** The framing of a recording: each section is a tag, a length, zlib data and a CRC-32. */
final class Sections {
  /** Far above any problem that the readers admit, and a bound on what a false length can claim. */
  private static final int MOST_BYTES = 1 << 29;

  private static final int FRAME_BYTES = 8;

  private final String source;
  private final InputStream in;
  private long start;
  private long offset;
  private byte[] content = new byte[0];

  /** Reads from a stream that is so far into its file. */
  Sections(String source, InputStream in, long offset) {
    this.source = source;
    this.in = in;
    this.offset = offset;
  }

  static void write(String tag, byte[] content, OutputStream out) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream zlib = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      zlib.write(content);
    } finally {
      deflater.end();
    }
    byte[] frame =
        ByteBuffer.allocate(FRAME_BYTES).put(tag.getBytes(UTF_8)).putInt(packed.size()).array();
    byte[] data = packed.toByteArray();
    out.write(frame);
    out.write(data);
    out.write(checksum(frame, data));
  }

  /** Moves to the next section, and gives its tag. */
  String next() throws IOException {
    start = offset;
    byte[] frame = take(FRAME_BYTES);
    int length = ByteBuffer.wrap(frame).getInt(4);
    if (length < 0 || length > MOST_BYTES) {
      throw damage("its length is impossible");
    }
    byte[] data = take(length);
    if (!Arrays.equals(take(4), checksum(frame, data))) {
      throw damage("it fails its checksum");
    }
    try (InputStream zlib = new InflaterInputStream(new ByteArrayInputStream(data))) {
      content = zlib.readNBytes(MOST_BYTES);
    } catch (IOException e) {
      throw damage("it cannot be unpacked");
    }
    return new String(frame, 0, 4, UTF_8);
  }

  /** Moves to the next section, which must have this tag. */
  Decoder expect(String tag) throws IOException {
    if (!next().equals(tag)) {
      throw damage("it should be " + tag);
    }
    return new Decoder(content);
  }

  byte[] content() {
    return content;
  }

  void expectEnd() throws IOException {
    if (in.read() >= 0) {
      throw new InputException(
          source, "the recording is damaged: there is more after its end, at byte " + offset);
    }
  }

  InputException damage(String cause) {
    return new InputException(
        source, "the recording is damaged in the section at byte " + start + ": " + cause);
  }

  private byte[] take(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    offset += bytes.length;
    if (bytes.length < count) {
      throw new InputException(
          source,
          "the recording is cut off: it ends at byte "
              + offset
              + ", and the section at byte "
              + start
              + " is not complete. Copy or save it again");
    }
    return bytes;
  }

  private static byte[] checksum(byte[] frame, byte[] data) {
    CRC32 crc = new CRC32();
    crc.update(frame);
    crc.update(data);
    return ByteBuffer.allocate(4).putInt((int) crc.getValue()).array();
  }
}
