package org.etatape.browser.jdk;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.function.ToIntFunction;
import org.teavm.jso.JSBody;

/** The encodings that a problem may come in and that TeaVM does not know. */
public final class Charsets {
  private Charsets() {}

  @Replaces("java.nio.charset.Charset")
  public static Charset forName(String name) {
    return switch (name) {
      case "UTF-8" -> StandardCharsets.UTF_8;
      case "windows-1252" -> new FixedWidth(name, 1, in -> hostWindows1252(in.get() & 0xFF));
      case "UTF-32BE" -> new FixedWidth(name, 4, ByteBuffer::getInt);
      case "UTF-32LE" -> new FixedWidth(name, 4, in -> Integer.reverseBytes(in.getInt()));
      default -> throw new UnsupportedCharsetException(name);
    };
  }

  @JSBody(
      params = "code",
      script = "return new TextDecoder('windows-1252').decode(Uint8Array.of(code)).charCodeAt(0);")
  private static native int hostWindows1252(int code);

  /** Decodes so many bytes to each code point. */
  private static final class FixedWidth extends Charset {
    private final int bytes;
    private final ToIntFunction<ByteBuffer> next;

    FixedWidth(String name, int bytes, ToIntFunction<ByteBuffer> next) {
      super(name, new String[0]);
      this.bytes = bytes;
      this.next = next;
    }

    @Override
    public boolean contains(Charset other) {
      return equals(other);
    }

    @Override
    public CharsetDecoder newDecoder() {
      return new CharsetDecoder(this, 1, 2) {
        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
          while (in.remaining() >= bytes) {
            if (out.remaining() < (bytes == 1 ? 1 : 2)) {
              return CoderResult.OVERFLOW;
            }
            int code = next.applyAsInt(in);
            out.put(Character.toChars(Character.isValidCodePoint(code) ? code : 0xFFFD));
          }
          return CoderResult.UNDERFLOW;
        }
      };
    }

    @Override
    public CharsetEncoder newEncoder() {
      throw new UnsupportedOperationException(name() + " is only read");
    }
  }
}
