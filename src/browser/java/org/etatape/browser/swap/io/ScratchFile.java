package org.etatape.browser.swap.io;

import java.util.ArrayList;
import java.util.List;
import org.etatape.io.InputException;

/** Keeps the pages in memory, up to a size that a phone can bear. */
public final class ScratchFile {
  private static final int MOST_BYTES = 112 << 20;

  private final String content;
  private final List<byte[]> pages = new ArrayList<>();
  private int bytes;

  public ScratchFile(String content) {
    this.content = content;
  }

  public int pages() {
    return pages.size();
  }

  public void add(byte[] page) {
    bytes += page.length;
    if (bytes > MOST_BYTES) {
      throw new InputException("the page has no room for " + content + ". Use etatape.jar for it");
    }
    pages.add(page);
  }

  public byte[] get(int number) {
    return pages.get(number);
  }
}
