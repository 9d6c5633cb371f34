package org.etatape.machine.tap;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import org.etatape.io.InputException;
import org.etatape.machine.TapeRecord;

/** Reads any SIMH image from the load point, one object at a time. */
public final class TapReader {
  private static final int END_OF_MEDIUM = 0xFFFFFFFF;
  private static final int GAP = 0xFFFFFFFE;
  private static final int HALF_GAP = 0xFFFEFFFF;
  private static final int LONGEST_RECORD = 0x00FFFFFF;

  private final String source;
  private final BufferedInputStream in;
  private long offset;
  private boolean ended;

  /** Messages call the stream {@code source}. The caller closes it. */
  public TapReader(String source, InputStream in) {
    this.source = source;
    this.in = new BufferedInputStream(in);
  }

  /**
   * The next object, or empty at the end of the medium.
   *
   * @throws InputException naming the offset of damage, past which nothing can be read
   */
  public Optional<TapObject> next() throws IOException {
    long start = offset;
    skipGap();
    if (offset > start) {
      return bare(start, TapObject.Kind.ERASE_GAP, offset - start);
    }
    byte[] bytes = ended ? new byte[0] : take(4);
    if (bytes.length == 0) {
      return Optional.empty();
    } else if (bytes.length < 4) {
      throw damage(start, "the file ends inside a length word, so it has been cut off");
    }
    int word = word(bytes);
    if (word == 0) {
      return bare(start, TapObject.Kind.MARK, 0);
    } else if (word == END_OF_MEDIUM) {
      ended = true;
      return bare(start, TapObject.Kind.END_OF_MEDIUM, 0);
    }
    return switch (word >>> 28) {
      case 0 -> record(start, word, TapObject.Kind.RECORD);
      case 1, 2, 3, 4, 5, 6 -> record(start, word, TapObject.Kind.PRIVATE_RECORD);
      case 7 -> bare(start, TapObject.Kind.PRIVATE_MARKER, 0);
      case 8 -> record(start, word, TapObject.Kind.BAD_RECORD);
      case 14 -> record(start, word, TapObject.Kind.DESCRIPTION);
      default -> throw notALength(start, word);
    };
  }

  private void skipGap() throws IOException {
    while (!ended) {
      in.mark(4);
      byte[] bytes = in.readNBytes(4);
      in.reset();
      int word = bytes.length == 4 ? word(bytes) : 0;
      if (word != GAP && word != HALF_GAP) {
        return;
      }
      take(word == GAP ? 4 : 2);
    }
  }

  private Optional<TapObject> record(long start, int word, TapObject.Kind kind) throws IOException {
    int length = word & 0x0FFFFFFF;
    if (length > LONGEST_RECORD) {
      throw notALength(start, word);
    }
    byte[] data = take(length + length % 2);
    long trailerAt = offset;
    byte[] trailer = take(4);
    if (trailer.length < 4) {
      throw damage(
          start, "a record of " + length + " bytes starts here, but the file ends at " + offset);
    } else if (word(trailer) != word) {
      throw damage(
          trailerAt,
          "the record at offset "
              + start
              + " opens with the length word "
              + hex(word)
              + " and closes with "
              + hex(word(trailer)));
    }
    return Optional.of(new TapObject(start, kind, length, TapeRecord.copyOf(data, length)));
  }

  private static Optional<TapObject> bare(long start, TapObject.Kind kind, long length) {
    return Optional.of(new TapObject(start, kind, length, TapeRecord.MARK));
  }

  private byte[] take(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    offset += bytes.length;
    return bytes;
  }

  private InputException notALength(long at, int word) {
    return damage(at, hex(word) + " is neither a record's length nor a marker");
  }

  private InputException damage(long at, String cause) {
    String doubt = at == 0 ? ". It may not be a SIMH tape image at all" : "";
    return new InputException(source, "damaged at offset " + at + ": " + cause + doubt);
  }

  private static int word(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
  }

  private static String hex(int word) {
    return String.format(Locale.ROOT, "0x%08X", word);
  }
}
