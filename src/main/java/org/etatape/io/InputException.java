package org.etatape.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A fault in what the user gave us. The message is complete and safe to print on a terminal. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_CAUSE = 1000;
  private static final int LONGEST_QUOTE = 120;

  private final int line;
  private final String reason;

  /** A message of one or more lines. */
  @Internal
  public InputException(String message) {
    super(printableLines(message));
    line = 0;
    reason = printableLines(message);
  }

  /** Gives "source: cause". */
  @Internal
  public InputException(String source, String cause) {
    super(Printable.of(source) + ": " + Printable.clipped(cause, LONGEST_CAUSE));
    line = 0;
    reason = Printable.clipped(cause, LONGEST_CAUSE);
  }

  /** Gives "source:line: cause", with the text of the line under it. */
  @Internal
  public InputException(String source, int line, String lineText, String cause) {
    super(
        Printable.of(source + ":" + line + ": ")
            + Printable.clipped(cause, LONGEST_CAUSE)
            + quote(lineText));
    this.line = line;
    reason = Printable.clipped(cause, LONGEST_CAUSE);
  }

  /** The line at fault, from 1; or 0 if no one line is. */
  @Internal
  public int line() {
    return line;
  }

  /** The message without the file, the line's number and the line's text. */
  @Internal
  public String reason() {
    return reason;
  }

  /** Says in plain words why the file could not be read. */
  @Internal
  public static InputException of(Path path, IOException failure) {
    String cause = Files.isDirectory(path) ? "is a folder, not a file" : Causes.of(failure);
    InputException error = new InputException(path.toString(), cause);
    error.initCause(failure);
    return error;
  }

  private static String quote(String lineText) {
    String text = lineText.strip().replace('\t', ' ');
    return text.isEmpty() ? "" : "\n    " + Printable.clipped(text, LONGEST_QUOTE);
  }

  private static String printableLines(String message) {
    String[] lines = message.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      lines[i] = Printable.of(lines[i]);
    }
    return String.join("\n", lines);
  }
}
