package org.etatape.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a file whole or not at all. {@link OutputSet} does the same for several together. */
public final class OutputFile {
  /** The content of a file. It need not close the stream, but must flush any wrapper of its own. */
  @FunctionalInterface
  public interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  /**
   * Writes beside the target and then renames, so that a failure or Ctrl-C leaves any earlier file
   * as it was. A device or pipe is written directly.
   *
   * @throws OutputException if the file cannot be written
   */
  public static void write(Path path, Body body) {
    new OutputSet().add(path, body).write();
  }

  /** Whether writing here would lose a file. */
  public static boolean wouldReplace(Path path) {
    return Files.isRegularFile(path) && !isStream(path);
  }

  /**
   * A redirected /dev/stdout looks like a regular file, but renaming would pull it from the shell.
   */
  static boolean isStream(Path path) {
    Path full = path.toAbsolutePath().normalize();
    return Files.exists(path)
        && !Files.isDirectory(path)
        && (!Files.isRegularFile(path)
            || full.startsWith("/dev/stdout")
            || full.startsWith("/dev/stderr")
            || full.startsWith("/dev/fd")
            || full.startsWith("/proc"));
  }
}
