package org.etatape.run.recording;

import java.util.ArrayList;
import java.util.List;
import org.etatape.io.ScratchFile;

/** Pages of bytes: the first in memory, and the rest of a long solve in a temporary file. */
final class PageStore {
  private static final long MEMORY_BYTES = 16 << 20;

  private final List<byte[]> held = new ArrayList<>();
  private final ScratchFile rest = new ScratchFile("this long solve's events");
  private long heldBytes;

  int size() {
    return held.size() + rest.pages();
  }

  void add(byte[] page) {
    if (heldBytes < MEMORY_BYTES) {
      held.add(page);
      heldBytes += page.length;
    } else {
      rest.add(page);
    }
  }

  byte[] get(int number) {
    return number < held.size() ? held.get(number) : rest.get(number - held.size());
  }
}
