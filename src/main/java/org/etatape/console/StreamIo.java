package org.etatape.console;

import java.io.PrintWriter;
import java.util.concurrent.CancellationException;

/** Plain text to two streams, for scripts and pipes. */
public final class StreamIo implements ConsoleIo {
  private final PrintWriter out;
  private final PrintWriter err;
  private boolean afterGap = true;

  public StreamIo(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  /** Cancels the script once nobody is reading. */
  @Override
  public void print(String text) {
    out.print(text);
    afterGap = text.equals("\n") || text.endsWith("\n\n");
    if (out.checkError()) {
      throw new CancellationException();
    }
  }

  @Override
  public void gap() {
    if (!afterGap) {
      print("\n");
    }
  }

  @Override
  public void complain(String message) {
    err.println("etatape: " + message);
  }
}
