package org.etatape.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Things outside the checkout. A test that lacks one is skipped, except in CI, where it fails. */
public final class Needs {
  private static final Path SHARED = Path.of("..", "shared");

  private Needs() {}

  /** A file or folder of the reference data beside the checkout. */
  public static Path shared(String name) {
    Path path = SHARED.resolve(name);
    return Files.exists(path) ? path : missing(path.toString());
  }

  /** Tests made from reference data. Surefire does not count a factory that aborts as skipped. */
  public static Stream<DynamicTest> testsFrom(
      String name, Function<Path, Stream<DynamicTest>> factory) {
    return Files.exists(SHARED.resolve(name))
        ? factory.apply(shared(name))
        : Stream.of(DynamicTest.dynamicTest(name, () -> shared(name)));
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
