package org.etatape.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lets a test see that a folder has not changed at all. */
public final class Folders {
  private Folders() {}

  /** Everything below a folder, hidden or not, with each file's bytes as text. */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.skip(1).toList()) {
        contents.put(
            folder.relativize(path).toString().replace('\\', '/'),
            Files.isDirectory(path) ? "folder" : Files.readString(path, ISO_8859_1));
      }
    }
    return contents;
  }
}
