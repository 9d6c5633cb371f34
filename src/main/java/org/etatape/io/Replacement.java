package org.etatape.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Drafts that take the place of files, all or none. Closing it, or the end of the process, clears
 * away whatever was not committed. The methods are synchronized so that Ctrl-C waits for a commit.
 */
final class Replacement implements AutoCloseable {
  private static final int MOST_LINKS = 40;

  /** The target is the named path with its links followed. */
  private record Draft(Path named, Path target, Path file) {}

  private record Rename(Path from, Path to) {}

  private final List<Draft> drafts = new ArrayList<>();
  private final List<Path> stale = new ArrayList<>();

  /** Drafts and new folders, the latest first. */
  private final Deque<Path> made = new ArrayDeque<>();

  private final Thread hook = new Thread(this::sweep);
  private boolean swept;

  Replacement() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  synchronized void makeFolder(Path folder) throws IOException {
    Path parent = folder.toAbsolutePath().getParent();
    if (parent != null && !Files.exists(parent)) {
      makeFolder(parent);
    }
    if (!Files.isDirectory(folder)) {
      requireOpen();
      made.push(Files.createDirectory(folder));
    }
  }

  /** An empty file beside the target, with the target's permissions. */
  synchronized Path draftOf(Path path) throws IOException {
    requireOpen();
    Path target = target(path);
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new OutputException(path, "permission denied");
    } else if (isDrafted(target)) {
      throw new OutputException(path, "two of the files to write have this name");
    }
    Path draft = Files.createFile(beside(target));
    made.push(draft);
    drafts.add(new Draft(path, target, draft));
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (exists && view != null) {
      view.setPermissions(Files.getPosixFilePermissions(target));
    }
    return draft;
  }

  synchronized void removeUnlessDrafted(Path path) throws IOException {
    Path target = target(path);
    if (!isDrafted(target) && !made.contains(target)) {
      stale.add(path);
    }
  }

  /** Renames each old file aside and each draft into place. A failure reverses the renames. */
  synchronized void commit() {
    Deque<Rename> done = new ArrayDeque<>();
    List<Path> aside = new ArrayList<>();
    Path current = Path.of("");
    try {
      requireOpen();
      for (Path path : stale) {
        current = path;
        aside.add(rename(path, beside(path), done));
      }
      for (Draft draft : drafts) {
        current = draft.named();
        // Nothing can fail after the last rename, so a single file is never missing for a moment.
        boolean last = draft.equals(drafts.get(drafts.size() - 1));
        if (!last && Files.isRegularFile(draft.target(), NOFOLLOW_LINKS)) {
          aside.add(rename(draft.target(), beside(draft.target()), done));
        }
        rename(draft.file(), draft.target(), done);
      }
    } catch (IOException e) {
      throw new OutputException(current, Causes.of(e) + reverse(done));
    }
    made.clear();
    made.addAll(aside);
  }

  @Override
  public void close() {
    sweep();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is already ending, and sweeping twice does no harm.
    }
  }

  private synchronized void sweep() {
    swept = true;
    while (!made.isEmpty()) {
      try {
        Files.deleteIfExists(made.pop());
      } catch (IOException e) {
        // The failure that brought us here is the one worth reporting.
      }
    }
  }

  private void requireOpen() throws IOException {
    if (swept) {
      throw new IOException("the program was stopped");
    }
  }

  private boolean isDrafted(Path target) {
    return drafts.stream().anyMatch(draft -> draft.target().equals(target));
  }

  private static Path rename(Path from, Path to, Deque<Rename> done) throws IOException {
    Files.move(from, to, ATOMIC_MOVE);
    done.push(new Rename(from, to));
    return to;
  }

  /** Returns what the user must know about any file that could not be put back. */
  private static String reverse(Deque<Rename> done) {
    StringBuilder left = new StringBuilder();
    for (Rename rename : done) {
      try {
        Files.move(rename.to(), rename.from(), ATOMIC_MOVE);
      } catch (IOException e) {
        left.append("; " + rename.to() + " could not be moved back to " + rename.from());
      }
    }
    return left.toString();
  }

  private static Path beside(Path path) {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return path.resolveSibling(".etatape-" + tag + ".tmp");
  }

  private static Path target(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw new OutputException(path, "it is a folder");
    } else if (!Files.isDirectory(folder)) {
      throw new OutputException(path, "there is no folder " + folder);
    }
    return folder.toRealPath().resolve(target.getFileName());
  }
}
