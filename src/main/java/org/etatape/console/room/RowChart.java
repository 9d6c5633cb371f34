package org.etatape.console.room;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.etatape.replay.RowHistory;
import org.etatape.text.Figures;

/** The rewinds of each row so far: as figures while they fit on a line, and otherwise as bars. */
final class RowChart {
  private static final String LABEL = "rewinds per row ";

  private final RowHistory history;
  private final List<Integer> rows;
  private final int pivots;
  private final int most;

  /** All the machines in a race share its scales. */
  RowChart(RowHistory history, List<RowHistory> all) {
    this.history = history;
    rows = history.byIteration();
    pivots = all.stream().mapToInt(one -> one.byIteration().size()).max().orElse(0);
    most = all.stream().flatMap(one -> one.byIteration().stream()).reduce(1, Math::max);
  }

  String latest(int position) {
    return history.findsRows()
        ? Figures.count(history.at(position)) + " for this row"
        : "finds no rows";
  }

  void draw(Canvas canvas, Glyphs glyphs, int done) {
    if (!history.findsRows()) {
      return;
    }
    int foot = canvas.height() - 1;
    int left = canvas.put(0, foot, LABEL, Ink.PLAIN);
    int width = canvas.width() - left;
    if ((long) pivots * (Figures.count(most).length() + 1) <= width) {
      String figures =
          rows.stream().limit(done).map(Figures::count).collect(Collectors.joining(" "));
      canvas.put(left, foot, figures, Ink.REWINDING);
      return;
    } else if (foot > 0) {
      canvas.put(0, 0, "to " + Figures.count(most), Ink.FAINT);
    }
    int steps = glyphs.levels().length() - 1;
    for (int x = 0; x < width && (long) x * pivots / width < done; x++) {
      int first = (int) ((long) x * pivots / width);
      int end = (int) Math.min(done, Math.max(first + 1, (x + 1L) * pivots / width));
      double share = (double) Collections.max(rows.subList(first, end)) / most;
      int level = (int) Math.ceil(share * steps * canvas.height());
      for (int up = 0; up <= foot; up++) {
        int fill = Math.max(0, Math.min(steps, level - up * steps));
        canvas.put(left + x, foot - up, Glyphs.at(glyphs.levels(), fill), Ink.REWINDING);
      }
    }
  }
}
