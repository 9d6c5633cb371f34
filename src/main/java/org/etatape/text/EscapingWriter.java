package org.etatape.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/**
 * Escapes what JSON allows in a string but a terminal would obey: DEL, the C1 controls and the
 * marks that reorder text. Outside strings, JSON has none of these.
 *
 * <p>JSON comes a few characters at a time, so they are gathered here until a flush.
 */
final class EscapingWriter extends Writer {
  private static final int MOST_GATHERED = 8192;

  private final Writer out;
  private final StringBuilder gathered = new StringBuilder();

  EscapingWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(int c) {
    gathered.append((char) c);
  }

  @Override
  public void write(String text) throws IOException {
    if (gathered.append(text).length() > MOST_GATHERED) {
      passOn();
    }
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    write(text.substring(offset, offset + length));
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    write(new String(text, offset, length));
  }

  @Override
  public void flush() throws IOException {
    passOn();
    out.flush();
  }

  @Override
  public void close() throws IOException {
    passOn();
    out.close();
  }

  private void passOn() throws IOException {
    char[] text = gathered.toString().toCharArray();
    gathered.setLength(0);
    int plainFrom = 0;
    for (int i = 0; i < text.length; i++) {
      char c = text[i];
      if (c >= 0x7F && (c <= 0x9F || Character.getType(c) == Character.FORMAT)) {
        out.write(text, plainFrom, i - plainFrom);
        out.write(String.format(Locale.ROOT, "\\u%04x", (int) c));
        plainFrom = i + 1;
      }
    }
    out.write(text, plainFrom, text.length - plainFrom);
  }
}
