package org.etatape.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.etatape.io.InputException;
import org.etatape.run.recording.RecordingFile;

/** What an entry of a homework folder is, judged by its content where it has any. */
enum FileKind {
  /** It may be damaged, which reading it will tell. */
  RECORDING("a recording"),
  FOLDER("a folder"),
  ARCHIVE("an archive; unpack it, and mark again"),
  LINKED_FOLDER("a link to a folder; name it on the command line to look inside"),
  BROKEN_LINK("a link that leads nowhere"),
  UNREADABLE("it cannot be read"),
  TOO_DEEP("a folder too deep to search; name it on the command line to look inside"),
  EMPTY_FOLDER("an empty folder"),
  EMPTY("an empty file"),
  PROBLEM("a problem, not a recording"),
  DOCUMENT("a document, not a recording"),
  SPECIAL("a pipe or device, not a file"),
  CLUTTER("left by a file manager or other tool"),
  OTHER("not a recording");

  private static final Set<String> CLUTTER_NAMES =
      Set.of("__macosx", ".ds_store", "thumbs.db", "desktop.ini", ".git", ".svn", ".hg");

  /** The first bytes of zip, gzip, bzip2, xz, zstd, 7z and rar files. */
  private static final String[] ARCHIVES = {
    "PK\3\4", "\037\213", "BZh", "\3757zXZ", "(\265/\375", "7z\274\257", "Rar!"
  };

  private static final int TAR_MARK = 257;

  private final String reason;

  FileKind(String reason) {
    this.reason = reason;
  }

  /** Why an entry of this kind is skipped. */
  String reason() {
    return reason;
  }

  boolean mayHideRecording() {
    return this == ARCHIVE
        || this == LINKED_FOLDER
        || this == BROKEN_LINK
        || this == UNREADABLE
        || this == TOO_DEEP;
  }

  static FileKind of(Path path) {
    String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    if (CLUTTER_NAMES.contains(name)) {
      return CLUTTER;
    } else if (Files.isDirectory(path)) {
      // A link could lead round in a circle, or to the whole disk.
      return Files.isSymbolicLink(path) ? LINKED_FOLDER : FOLDER;
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      return SPECIAL;
    } else if (InputFiles.isNamedAsRecording(path)) {
      return RECORDING;
    } else if (Files.isSymbolicLink(path) && !Files.exists(path)) {
      return BROKEN_LINK;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String head = new String(in.readNBytes(2 * TAR_MARK), ISO_8859_1);
      // macOS keeps the attributes of route.eta in ._route.eta, which begins with these bytes.
      if (head.startsWith("\0\5\26\7") || (name.startsWith("._") && !head.startsWith("etatape"))) {
        return CLUTTER;
      }
      return RecordingFile.isRecording(path) ? RECORDING : other(path, name, head);
    } catch (IOException | InputException e) {
      return UNREADABLE;
    }
  }

  private static FileKind other(Path path, String name, String head) {
    if (head.isEmpty()) {
      return EMPTY;
    } else if (InputFiles.isNamedAsProblem(path)) {
      return PROBLEM;
    } else if (head.startsWith("%PDF")
        || name.matches("(?s).*\\.(docx?|xlsx|pptx|od[tsp]|pages)")) {
      return DOCUMENT;
    }
    return Stream.of(ARCHIVES).anyMatch(head::startsWith) || head.startsWith("ustar", TAR_MARK)
        ? ARCHIVE
        : OTHER;
  }
}
