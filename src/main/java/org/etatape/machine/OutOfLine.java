package org.etatape.machine;

/**
 * Keeps the JIT compiler from inlining a long task into every loop that may need it.
 *
 * <p>Any order to a drive may end in the book-keeping, and any entry may fill a block. Compiling
 * such work afresh for each caller costs a short run about a tenth of its time. All the tasks pass
 * through the one call below, so the compiler cannot tell which it will meet, and stops there.
 */
public final class OutOfLine {
  private OutOfLine() {}

  /** The task must come from a field. One that is made on the spot would be recognised. */
  public static void run(Runnable task) {
    task.run();
  }
}
