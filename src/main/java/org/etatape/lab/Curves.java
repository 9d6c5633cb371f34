package org.etatape.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.etatape.machine.Event;
import org.etatape.machine.Motion;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.study.RowRewinds;
import org.etatape.text.Fields;

/** Listens to one run, and keeps the points of its two curves. */
final class Curves implements Consumer<Event> {
  private static final int MOST_POINTS = 500;

  private final RowRewinds rows = new RowRewinds();
  private final List<List<Long>> totals = new ArrayList<>(List.of(List.of(0L, 0L)));
  private long rewinds;
  private long iterations;

  @Override
  public void accept(Event event) {
    rows.accept(event);
    if (event instanceof Motion motion && motion.kind() == Motion.Kind.REWIND) {
      rewinds++;
    } else if (event instanceof SimplexEvent.Iteration done) {
      iterations = done.number();
      totals.add(List.of(iterations, rewinds));
    }
  }

  /** The running total ends with the rewinds that follow the last pivot. */
  Fields fields() {
    List<List<Long>> soFar = new ArrayList<>(totals);
    soFar.add(List.of(iterations, rewinds));
    List<List<Number>> byLength =
        rows.curve().stream().map(p -> List.<Number>of(p.blocks(), p.rewinds())).toList();
    return new Fields().add("rewindsSoFar", thinned(soFar)).add("rowRewinds", thinned(byLength));
  }

  private static <T> List<T> thinned(List<T> points) {
    int stride = points.size() / MOST_POINTS + 1;
    return IntStream.range(0, points.size())
        .filter(k -> k % stride == 0 || k == points.size() - 1)
        .mapToObj(points::get)
        .toList();
  }
}
