package org.etatape.console;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.etatape.io.InputException;
import org.etatape.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a pipe, and then null. {@link TextInput} reads ahead, which would leave a program
 * that sends one command and waits for its answer waiting for ever, so it is given a line at a
 * time.
 */
final class PipedLines implements Supplier<@Nullable String> {
  private static final int GZIP = 0x1f;

  private final String name;
  private final BufferedInputStream in;
  private final Deque<String> decoded = new ArrayDeque<>();

  /**
   * For text in which a newline is not one byte, such as UTF-16, and which is read as a file is.
   */
  private final @Nullable TextInput wide;

  PipedLines(String name, InputStream source) {
    this.name = name;
    in = new BufferedInputStream(source);
    try {
      in.mark(2);
      int first = in.read();
      int second = in.read();
      in.reset();
      boolean bytewise = first != 0 && second != 0 && first != GZIP && first < 0xFE;
      wide = bytewise ? null : TextInput.stream(name, in);
    } catch (IOException e) {
      throw InputException.of(Path.of(name), e);
    }
  }

  @Override
  public @Nullable String get() {
    if (wide != null) {
      return wide.readLine();
    } else if (decoded.isEmpty()) {
      decoded.addAll(TextInput.lines(name, new ByteArrayInputStream(nextLine())));
    }
    return decoded.poll();
  }

  /** Stops just past the length that the decoder refuses. */
  private byte[] nextLine() {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (int next = in.read(); next >= 0; next = in.read()) {
        line.write(next);
        if (next == '\n' || line.size() > TextInput.MOST_CHARACTERS_WHOLE) {
          break;
        }
      }
    } catch (IOException e) {
      throw InputException.of(Path.of(name), e);
    }
    return line.toByteArray();
  }
}
