package org.etatape.replay;

import java.util.ArrayList;
import java.util.List;
import org.etatape.machine.Event;
import org.etatape.run.Method;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.study.RowRewinds;

/** The rewinds that each row took, as {@link RowRewinds} counts them, at any point of a replay. */
public final class RowHistory {
  private final Positions changes = new Positions();
  private final List<Integer> counts = new ArrayList<>(List.of(0));
  private final List<Integer> byIteration = new ArrayList<>();

  private final boolean findsRows;

  public RowHistory(Timeline timeline) {
    findsRows = timeline.result().settings().method() != Method.CLASSIC;
    RowRewinds counter = new RowRewinds();
    for (int position = 1; position <= timeline.end(); position++) {
      Event event = timeline.eventBefore(position);
      int before = counter.soFar();
      counter.accept(event);
      boolean ends = event instanceof SimplexEvent.Iteration;
      if (ends) {
        byIteration.add(before);
      }
      if (ends || counter.soFar() != before) {
        changes.add(position);
        counts.add(ends ? before : counter.soFar());
      }
    }
  }

  /** For the row under way once it has needed a rewind, and until then for the row before. */
  public int at(int position) {
    return counts.get(changes.reached(position));
  }

  /** The classic method reads η backward for its prices instead, so its zeros mean nothing. */
  public boolean findsRows() {
    return findsRows;
  }

  /** One count for each iteration, in order. */
  public List<Integer> byIteration() {
    return byIteration;
  }
}
