package org.etatape.browser.swap.machine;

/** Runs the task directly, since a browser has no method handles. */
final class OutOfLine {
  private final Runnable task;

  OutOfLine(Runnable task) {
    this.task = task;
  }

  void run() {
    task.run();
  }
}
