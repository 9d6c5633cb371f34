package org.etatape.io;

import java.util.concurrent.CancellationException;

/** How long work learns that the user wants it stopped, without knowing about threads. */
public final class Interruption {
  private Interruption() {}

  public static boolean isRequested() {
    return Thread.currentThread().isInterrupted();
  }

  /**
   * Ends work that has no result to give when it is cut short.
   *
   * @throws CancellationException if a stop has been requested
   */
  public static void check() {
    if (isRequested()) {
      throw new CancellationException();
    }
  }
}
