package org.etatape.io;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all. */
public final class OutputFile {
  private static final int MOST_LINKS = 40;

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
    try {
      if (Files.isDirectory(path)) {
        throw new OutputException(path, "it is a folder");
      } else if (isStream(path)) {
        fill(path, body, WRITE, APPEND);
      } else {
        replace(path, body);
      }
    } catch (IOException e) {
      throw new OutputException(path, e);
    } catch (UncheckedIOException e) {
      throw new OutputException(path, e.getCause() == null ? new IOException(e) : e.getCause());
    }
  }

  /** Whether writing here would lose a file. */
  public static boolean wouldReplace(Path path) {
    return Files.isRegularFile(path) && !isStream(path);
  }

  /**
   * A redirected /dev/stdout looks like a regular file, but renaming would pull it from the shell.
   */
  private static boolean isStream(Path path) {
    Path full = path.toAbsolutePath().normalize();
    return Files.exists(path)
        && (!Files.isRegularFile(path)
            || full.startsWith("/dev/stdout")
            || full.startsWith("/dev/stderr")
            || full.startsWith("/dev/fd")
            || full.startsWith("/proc"));
  }

  private static void replace(Path path, Body body) throws IOException {
    Path target = followLinks(path.toAbsolutePath());
    Path folder = target.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new OutputException(path, "there is no folder " + folder);
    }
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new OutputException(path, "permission denied");
    }
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = folder.resolve(".etatape-" + tag + ".tmp");
    Sweeper sweeper = new Sweeper(draft);
    Runtime.getRuntime().addShutdownHook(sweeper);
    try {
      Files.newOutputStream(draft, CREATE_NEW, WRITE).close();
      PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (exists && view != null) {
        view.setPermissions(Files.getPosixFilePermissions(target));
      }
      fill(draft, body, WRITE);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      sweeper.dismiss();
    }
  }

  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void fill(Path path, Body body, OpenOption... options) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path, options), 65536)) {
      body.writeTo(out);
    }
  }

  /** Removes the draft, whether the write ends or the process does. */
  private static final class Sweeper extends Thread {
    private final Path draft;

    Sweeper(Path draft) {
      this.draft = draft;
    }

    @Override
    public void run() {
      sweep();
    }

    void dismiss() {
      sweep();
      try {
        Runtime.getRuntime().removeShutdownHook(this);
      } catch (IllegalStateException e) {
        // The process is already ending, and sweeping twice does no harm.
      }
    }

    private void sweep() {
      try {
        Files.deleteIfExists(draft);
      } catch (IOException e) {
        // The failure that brought us here is the one worth reporting.
      }
    }
  }
}
