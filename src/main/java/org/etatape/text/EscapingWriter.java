package org.etatape.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/**
 * Escapes what JSON allows in a string but a terminal would obey: DEL, the C1 controls and the
 * marks that reorder text. Outside strings, JSON has none of these.
 */
final class EscapingWriter extends Writer {
  private final Writer out;

  EscapingWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    int plainFrom = offset;
    for (int i = offset; i < offset + length; i++) {
      char c = text[i];
      if (c >= 0x7F && (c <= 0x9F || Character.getType(c) == Character.FORMAT)) {
        out.write(text, plainFrom, i - plainFrom);
        out.write(String.format(Locale.ROOT, "\\u%04x", (int) c));
        plainFrom = i + 1;
      }
    }
    out.write(text, plainFrom, offset + length - plainFrom);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
