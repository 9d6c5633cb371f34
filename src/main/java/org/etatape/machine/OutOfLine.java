package org.etatape.machine;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Runs a task that the JIT compiler cannot inline into the caller.
 *
 * <p>Every order to a drive may end in the book-keeping. Inlined, that is compiled afresh into
 * every loop that touches a tape, which costs a short run about a tenth of its time. A handle held
 * in an instance field is not a constant, so the compiler stops there. The lab's build calls the
 * task directly.
 */
final class OutOfLine {
  private final MethodHandle run;
  private final Runnable task;

  OutOfLine(Runnable task) {
    this.task = task;
    try {
      run =
          MethodHandles.lookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Runnable has no run()", e);
    }
  }

  void run() {
    try {
      run.invokeExact(task);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }
}
