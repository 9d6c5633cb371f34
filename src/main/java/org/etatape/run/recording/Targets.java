package org.etatape.run.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.etatape.io.InputException;
import org.etatape.io.OutputException;
import org.etatape.io.OutputFile;
import org.etatape.machine.TapeRecord;
import org.etatape.machine.tap.TapWriter;

/** Where recordings and reels go. The checks are cheap, so that they can come before a solve. */
public final class Targets {
  private Targets() {}

  /** A path as the user typed it. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(
          name,
          "not a file name that this system can open. For accented names, use a UTF-8 locale.");
    }
  }

  /** Refuses a file that plainly cannot be written. */
  public static void checkFile(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null) {
      throw new OutputException(file, "it is a folder");
    } else if (!Files.isDirectory(folder)) {
      throw new OutputException(file, "there is no folder " + folder);
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new OutputException(file, "permission denied");
    }
  }

  /** Refuses a folder that plainly cannot be made or written in. */
  public static void checkFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new OutputException(folder, existing + " is a file, not a folder");
    } else if (!Files.isWritable(existing)) {
      throw new OutputException(folder, "permission denied");
    }
  }

  /** Whether writing here would lose a file. */
  public static boolean isTaken(Path file) {
    return OutputFile.wouldReplace(file);
  }

  public static OutputException taken(Path file) {
    return new OutputException(file, "it exists. Add --force to replace it");
  }

  public static Path reel(Path folder, String role) {
    return folder.resolve(role + ".tap");
  }

  /** Writes one reel as {@code ROLE.tap}, whole or not at all, making the folder if need be. */
  public static void writeReel(Path folder, String role, List<TapeRecord> records) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
    OutputFile.write(reel(folder, role), out -> TapWriter.write(records, out));
  }
}
