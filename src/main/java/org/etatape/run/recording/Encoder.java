package org.etatape.run.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the values of which a recording is made. {@link Decoder} reads them. */
final class Encoder {
  private ByteBuffer buffer = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
  private final Map<String, Integer> names = new HashMap<>();

  /** Seven bits to a byte, low bits first, with the sign in the lowest bit. */
  Encoder whole(long value) {
    room(10);
    long rest = value << 1 ^ value >> 63;
    while ((rest & ~0x7FL) != 0) {
      buffer.put((byte) (rest | 0x80));
      rest >>>= 7;
    }
    buffer.put((byte) rest);
    return this;
  }

  Encoder flag(boolean value) {
    return whole(value ? 1 : 0);
  }

  Encoder number(double value) {
    room(8);
    buffer.putDouble(value);
    return this;
  }

  Encoder numbers(double[] values) {
    whole(values.length);
    for (double value : values) {
      number(value);
    }
    return this;
  }

  Encoder wholes(List<Integer> values) {
    whole(values.size());
    for (int value : values) {
      whole(value);
    }
    return this;
  }

  Encoder bytes(byte[] bytes) {
    whole(bytes.length);
    room(bytes.length);
    buffer.put(bytes);
    return this;
  }

  Encoder text(String text) {
    return bytes(text.getBytes(UTF_8));
  }

  /** A text that recurs: its number among such texts, and at its first use the text as well. */
  Encoder name(String name) {
    Integer known = names.putIfAbsent(name, names.size());
    return known == null ? whole(names.size() - 1).text(name) : whole(known);
  }

  Encoder constant(Enum<?> constant) {
    return name(constant.name());
  }

  int size() {
    return buffer.position();
  }

  byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), size());
  }

  private void room(int bytes) {
    if (buffer.remaining() < bytes) {
      ByteBuffer larger = ByteBuffer.allocate(2 * (size() + bytes)).order(ByteOrder.LITTLE_ENDIAN);
      buffer = larger.put(buffer.flip());
    }
  }
}
