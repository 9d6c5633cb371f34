package org.etatape.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Files that belong together, such as the reels of one solve. They replace the old set whole or not
 * at all. Nothing on disk changes until {@link #write}.
 */
public final class OutputSet {
  private record Member(Path path, OutputFile.Body body) {}

  private record Folder(Path path, Predicate<String> isMember) {}

  private interface Step {
    void run() throws IOException;
  }

  private final List<Member> members = new ArrayList<>();
  private final List<Folder> folders = new ArrayList<>();

  public OutputSet add(Path path, OutputFile.Body body) {
    members.add(new Member(path, body));
    return this;
  }

  /** Adds a file of UTF-8 text. */
  public OutputSet add(Path path, String text) {
    return add(path, out -> out.write(text.getBytes(UTF_8)));
  }

  /**
   * Names a folder of the set, which is made if need be.
   *
   * @param isMember tells the old set's files there by their names. Those that the new set lacks
   *     are removed, and all other files stay
   */
  public OutputSet folder(Path path, Predicate<String> isMember) {
    folders.add(new Folder(path, isMember));
    return this;
  }

  /**
   * Writes every file beside its target, and only then renames them all. A failure or Ctrl-C leaves
   * the old files as they were. A device or pipe is written directly.
   *
   * @throws OutputException if a file cannot be written
   */
  public void write() {
    try (Replacement replacement = new Replacement()) {
      for (Folder folder : folders) {
        attempt(folder.path(), () -> replacement.makeFolder(folder.path()));
      }
      for (Member member : members) {
        Path path = member.path();
        if (OutputFile.isStream(path)) {
          attempt(path, () -> fill(path, member.body(), WRITE, APPEND));
        } else {
          attempt(path, () -> fill(replacement.draftOf(path), member.body(), WRITE));
        }
      }
      for (Folder folder : folders) {
        attempt(folder.path(), () -> removeStale(folder, replacement));
      }
      replacement.commit();
    }
  }

  private static void removeStale(Folder folder, Replacement replacement) throws IOException {
    try (Stream<Path> paths = Files.list(folder.path())) {
      for (Path path : paths.sorted().toList()) {
        if (folder.isMember().test(String.valueOf(path.getFileName()))
            && OutputFile.wouldReplace(path)) {
          replacement.removeUnlessDrafted(path);
        }
      }
    }
  }

  private static void attempt(Path path, Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new OutputException(path, e);
    } catch (UncheckedIOException e) {
      throw new OutputException(path, e.getCause() == null ? new IOException(e) : e.getCause());
    }
  }

  private static void fill(Path path, OutputFile.Body body, OpenOption... options)
      throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path, options), 65536)) {
      body.writeTo(out);
    }
  }
}
