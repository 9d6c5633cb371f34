package org.etatape.run.recording;

import java.nio.file.Path;

/** Files from the first release of each format. */
public final class Frozen {
  private Frozen() {}

  public static Path file(String name) {
    return Path.of("src/test/resources/org/etatape/frozen", name);
  }
}
