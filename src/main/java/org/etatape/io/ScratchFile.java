package org.etatape.io;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbered pages of bytes in a temporary file, which is made when the first page is added. */
public final class ScratchFile {
  private record Place(long offset, int length) {}

  private final String content;
  private final List<Place> places = new ArrayList<>();
  private long length;

  /** Not a channel, which an interrupt would close. It is closed when this is collected. */
  private @Nullable RandomAccessFile file;

  /** An error calls the file by its {@code content}. */
  public ScratchFile(String content) {
    this.content = content;
  }

  public int pages() {
    return places.size();
  }

  public void add(byte[] page) {
    try {
      file().seek(length);
      file().write(page);
    } catch (IOException e) {
      throw new OutputException(folder().resolve("(" + content + ")"), e);
    }
    places.add(new Place(length, page.length));
    length += page.length;
  }

  public byte[] get(int number) {
    Place place = places.get(number);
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
