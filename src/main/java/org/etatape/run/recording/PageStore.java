package org.etatape.run.recording;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.etatape.io.OutputException;
import org.jspecify.annotations.Nullable;

/** Pages of bytes: the first in memory, and the rest of a long solve in a temporary file. */
final class PageStore {
  private static final long MEMORY_BYTES = 16 << 20;

  private record Spilt(long offset, int length) {}

  private final List<byte[]> held = new ArrayList<>();
  private final List<Spilt> spilt = new ArrayList<>();
  private long heldBytes;
  private long spiltBytes;

  /** Not a channel, which an interrupt would close. It is closed when the store is collected. */
  private @Nullable RandomAccessFile file;

  int size() {
    return held.size() + spilt.size();
  }

  void add(byte[] page) {
    if (heldBytes < MEMORY_BYTES) {
      held.add(page);
      heldBytes += page.length;
      return;
    }
    try {
      file().seek(spiltBytes);
      file().write(page);
    } catch (IOException e) {
      throw new OutputException(folder().resolve("(this long solve's events)"), e);
    }
    spilt.add(new Spilt(spiltBytes, page.length));
    spiltBytes += page.length;
  }

  byte[] get(int number) {
    if (number < held.size()) {
      return held.get(number);
    }
    Spilt place = spilt.get(number - held.size());
    byte[] page = new byte[place.length];
    try {
      file().seek(place.offset);
      file().readFully(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return page;
  }

  private RandomAccessFile file() throws IOException {
    if (file == null) {
      File name = Files.createTempFile(folder(), "etatape-", ".events").toFile();
      file = new RandomAccessFile(name, "rw");
      // Where an open file may be deleted, not even a crash leaves this one behind.
      if (!name.delete()) {
        name.deleteOnExit();
      }
    }
    return file;
  }

  private static Path folder() {
    return Path.of(System.getProperty("java.io.tmpdir"));
  }
}
