package org.etatape.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the bytes of a file say about their encoding, and the plain form of typeset characters. */
final class Decoding {
  /** How many bytes are looked at. */
  static final int HEAD = 256;

  private Decoding() {}

  static boolean isGzip(byte[] head) {
    return begins(head, 0x1f, 0x8b);
  }

  /** Why this kind of file cannot be read as text, if it is a kind that people mistake for text. */
  static @Nullable String refusal(byte[] head) {
    if (begins(head, 'P', 'K', 3, 4)) {
      return "this is a zip archive or an office document. Unpack it, or save it as plain text.";
    }
    if (begins(head, 'B', 'Z', 'h', '9', '1', 'A', 'Y')
        || begins(head, 0xfd, '7', 'z', 'X', 'Z')
        || begins(head, 0x28, 0xb5, 0x2f, 0xfd)) {
      return "this is compressed with bzip2, xz or zstd, and only gzip is read. Unpack it first.";
    }
    if (begins(head, '{', '\\', 'r', 't', 'f') || begins(head, '%', 'P', 'D', 'F')) {
      return "this is a formatted document (RTF or PDF). Save it as plain text.";
    }
    if (new String(head, ISO_8859_1).matches("(?s)etatape recording \\d+\n.*")) {
      return "this is a recording, not text; `etatape console` opens it.";
    }
    // A short record's length, and then the tag of one of our blocks.
    if (head.length > 4
        && head[1] != (byte) 0xfe
        && begins(Arrays.copyOfRange(head, 2, 5), 0, 0, 0xe7)) {
      return "this is a tape image, not text; `etatape tape` lists it.";
    }
    return null;
  }

  /** UTF-16 or UTF-32; else Latin-1, which keeps the bytes for a decision on each line. */
  static Charset charset(byte[] head) {
    if (begins(head, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (begins(head, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    // Without a mark, UTF-16 shows as a zero beside each ASCII character.
    if (begins(head, 0xff, 0xfe) || (zeros[1] > head.length / 8 && zeros[1] > 4 * zeros[0])) {
      return UTF_16LE;
    }
    if (begins(head, 0xfe, 0xff) || (zeros[0] > head.length / 8 && zeros[0] > 4 * zeros[1])) {
      return UTF_16BE;
    }
    return ISO_8859_1;
  }

  /** The bytes as UTF-8, or null if they are not. */
  static @Nullable String utf8(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Undoes what word processors and web pages do to spaces, dashes, quotes and accents. */
  static String plain(String line) {
    StringBuilder plain = new StringBuilder(line.length());
    boolean combining = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      switch (c) {
        case 0xfeff, 0x200b, 0x2060, 0xad -> {} // byte-order mark, zero-width spaces, soft hyphen
        case 0x2212, 0x2010, 0x2011, 0x2012, 0x2013, 0xfe63, 0xff0d -> plain.append('-');
        case 0x2018, 0x2019 -> plain.append('\'');
        case 0x201c, 0x201d -> plain.append('"');
        default -> {
          int type = Character.getType(c);
          combining |= type == Character.NON_SPACING_MARK;
          plain.append(type == Character.SPACE_SEPARATOR ? ' ' : c);
        }
      }
    }
    return combining ? composed(plain) : plain.toString();
  }

  /** In short pieces, because normalising a long run of accents takes quadratic time. */
  private static String composed(CharSequence text) {
    StringBuilder composed = new StringBuilder(text.length());
    for (int from = 0, to; from < text.length(); from = to) {
      to = Math.min(text.length(), from + 32);
      while (to < Math.min(text.length(), from + 64)
          && Character.getType(text.charAt(to)) == Character.NON_SPACING_MARK) {
        to++;
      }
      composed.append(Unicode.nfc(text.subSequence(from, to).toString()));
    }
    return composed.toString();
  }

  private static boolean begins(byte[] head, int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= head.length || (head[i] & 0xff) != signature[i]) {
        return false;
      }
    }
    return true;
  }
}
