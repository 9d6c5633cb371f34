package org.etatape.lab;

import java.util.function.Consumer;
import org.etatape.machine.Event;
import org.etatape.run.Method;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.text.Figures;

/** Tells the page how long work is getting on, a few times a second. */
final class Progress {
  private static final long NANOS_BETWEEN = 200_000_000;

  private final Consumer<String> page;
  private long toldAt = System.nanoTime();

  Progress(Consumer<String> page) {
    this.page = page;
  }

  void tell(String text) {
    toldAt = System.nanoTime();
    page.accept(text);
  }

  /** A listener for one method's run. */
  Consumer<Event> of(Method method) {
    return event -> {
      if (event instanceof SimplexEvent.Iteration done
          && System.nanoTime() - toldAt > NANOS_BETWEEN) {
        tell("Solving by " + method.label() + ": pivot " + Figures.count(done.number()));
      }
    };
  }
}
