package org.etatape.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Things outside the checkout. A test that lacks one is skipped, except in CI, where it fails. */
public final class Needs {
  private Needs() {}

  /** A file or folder of the reference data beside the checkout. */
  public static Path shared(String name) {
    Path path = Path.of("..", "shared", name);
    return Files.exists(path) ? path : missing(path.toString());
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
      Path path = Path.of(folder, name);
      if (Files.isExecutable(path)) {
        return path;
      }
    }
    return missing(name);
  }

  /** Skips the test, or fails it in CI. */
  public static Path missing(String what) {
    String message = "needs " + what;
    return System.getenv("ETATAPE_CI") == null ? abort(message) : fail(message);
  }
}
