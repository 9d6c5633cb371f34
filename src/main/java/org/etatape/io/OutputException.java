package org.etatape.io;

import java.io.IOException;
import java.nio.file.Path;

/** A file could not be written. The message is complete and safe to print on a terminal. */
public final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutputException(Path path, String cause) {
    super(Printable.of("cannot write " + path + ": " + cause));
  }

  public OutputException(Path path, IOException failure) {
    this(path, Causes.of(failure));
    initCause(failure);
  }
}
