package org.etatape.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.etatape.run.Method;
import org.etatape.study.RowRewinds;
import org.etatape.text.Figure;

/** The rewinds that a row took, against the length of the factor file, for a page. */
public final class RowChart {
  /** Beyond so many points, dots would hide the line. */
  private static final int MOST_DOTS = 40;

  private RowChart() {}

  /**
   * Draws a line for each method.
   *
   * @param shown the methods whose lines are on when the page opens
   * @param oneFactor whether each block is one factor
   */
  public static Figure of(Map<Method, RowRewinds> rows, List<Method> shown, boolean oneFactor) {
    List<Figure.Series> series = new ArrayList<>();
    rows.forEach(
        (method, counted) -> {
          List<Figure.Point> points =
              counted.curve().stream()
                  .map(point -> new Figure.Point(point.blocks(), point.rewinds(), null))
                  .toList();
          series.add(
              new Figure.Series(
                  method.label(),
                  List.of(Method.values()).indexOf(method),
                  points.size() > MOST_DOTS ? Figure.Style.LINE : Figure.Style.LINE_AND_DOTS,
                  points,
                  List.of(),
                  shown.contains(method)));
        });
    return new Figure(
        "rows",
        "Rewinds to find one row, as the factor file grows",
        "Each point is the mean for the rows that were found when the file had that length. A"
            + " forward pass needs at most one rewind, however long the file. Reading it backward"
            + " by rewinding needs one for each bufferful. Only factor tapes are counted here.",
        new Figure.Plot(
            new Figure.Axis(
                "length of the factor file, in " + (oneFactor ? "factors" : "blocks"), false),
            new Figure.Axis("rewinds for one row", false),
            series));
  }
}
