package org.etatape.run.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etatape.io.Printable;

/** Reads what {@link Encoder} wrote. Anything else gives an {@link IllegalArgumentException}. */
final class Decoder {
  private final ByteBuffer buffer;
  private final List<String> names = new ArrayList<>();

  Decoder(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  boolean hasMore() {
    return buffer.hasRemaining();
  }

  long whole() {
    long bits = 0;
    for (int shift = 0; ; shift += 7) {
      require(shift < 64 && hasMore(), "a number does not end");
      byte next = buffer.get();
      bits |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return bits >>> 1 ^ -(bits & 1);
      }
    }
  }

  int integer() {
    long value = whole();
    require(value == (int) value, "a number is too large");
    return (int) value;
  }

  /** The length of a list, which cannot be more than the bytes that are left to hold it. */
  int count() {
    int count = integer();
    require(count >= 0 && count <= buffer.remaining(), "a list is longer than its section");
    return count;
  }

  boolean flag() {
    return whole() != 0;
  }

  double number() {
    require(buffer.remaining() >= 8, "a number does not end");
    return buffer.getDouble();
  }

  double[] numbers() {
    double[] values = new double[count()];
    Arrays.setAll(values, k -> number());
    return values;
  }

  List<Integer> wholes() {
    List<Integer> values = new ArrayList<>();
    for (int k = count(); k > 0; k--) {
      values.add(integer());
    }
    return List.copyOf(values);
  }

  byte[] bytes() {
    byte[] bytes = new byte[count()];
    buffer.get(bytes);
    return bytes;
  }

  String text() {
    return new String(bytes(), UTF_8);
  }

  String name() {
    int number = integer();
    require(number >= 0 && number <= names.size(), "a name is used before it is given");
    if (number == names.size()) {
      names.add(text());
    }
    return names.get(number);
  }

  <E extends Enum<E>> E constant(Class<E> type) {
    String name = name();
    try {
      return Enum.valueOf(type, name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(unknown(name), e);
    }
  }

  static String unknown(String name) {
    return "'" + Printable.clipped(name, 40) + "' is not known here; a newer etatape may know it";
  }
}
