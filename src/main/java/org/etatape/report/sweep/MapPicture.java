package org.etatape.report.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etatape.report.chart.Svg;
import org.etatape.report.compare.Wording;
import org.etatape.report.document.Figure;
import org.etatape.run.Method;
import org.etatape.study.sweep.Parameter;
import org.etatape.study.sweep.Sweep;
import org.etatape.study.sweep.SweepMap;

/**
 * Draws a map as SVG. A cell's colour is its winner's, and deepens with the margin. The cell also
 * says both in words, so nothing depends on telling colours apart.
 */
final class MapPicture {
  /** Stands in for the palette's black, which would hide the text. */
  private static final String GREY = "#666666";

  private static final String NO_COLOUR = "#ffffff";

  /** The margins at which the colour deepens, and how deep it is below, between and above them. */
  private static final List<Double> STEPS = List.of(1.05, 1.2, 1.5);

  private static final List<Double> DEPTHS = List.of(0.12, 0.3, 0.5, 0.7);

  private static final int LEAST_WIDTH = 960;
  private static final int LEAST_CELL_WIDTH = 96;
  private static final int CELL_HEIGHT = 58;
  private static final int LEFT = 104;
  private static final int RIGHT = 16;
  private static final int TITLE_HEIGHT = 34;
  private static final int TOP = 36;
  private static final int BOTTOM = 100;
  private static final int KEY_WIDTH = 136;

  /** What a cell shows. */
  record Look(String winner, String margin, String colour, double depth) {}

  /**
   * The picture, and what lets a page hide methods with no arithmetic of its own.
   *
   * @param looks for each cell, and each pair of places i ≤ j in its order, the look when those are
   *     the first two methods shown. Where i = j, that method is the only one that finished
   * @param orders for each cell, the methods that finished, by their index and fastest first
   */
  record Drawing(
      String svg,
      List<String> methods,
      List<Boolean> shown,
      List<List<Integer>> orders,
      List<List<List<Look>>> looks,
      Look empty)
      implements Figure.Drawing {
    @Override
    public String kind() {
      return "map";
    }
  }

  private final SweepMap map;
  private final List<Method> methods;
  private final int cellWidth;

  MapPicture(SweepMap map) {
    this.map = map;
    methods = map.rules().byDrive();
    cellWidth = Math.max(LEAST_CELL_WIDTH, (LEAST_WIDTH - LEFT - RIGHT) / map.columns().size());
  }

  static String winner(Sweep.Stop stop, List<Method> among) {
    List<Method> winners = stop.winners(among);
    return winners.isEmpty() ? "none" : winners.size() > 1 ? "tie" : Wording.brief(winners.get(0));
  }

  static String margin(Sweep.Stop stop, List<Method> among) {
    double margin = stop.margin(among);
    if (Double.isNaN(margin)) {
      return stop.winners(among).isEmpty() ? "" : "alone";
    }
    return margin == 1 ? "" : Wording.ratio(margin) + "×";
  }

  static String place(SweepMap map, SweepMap.Row row, Sweep.Stop stop) {
    return "%s %s and %s %s"
        .formatted(map.across().label(), stop.value(), map.up().label(), row.value());
  }

  Drawing drawing() {
    List<List<Integer>> orders = new ArrayList<>();
    List<List<List<Look>>> looks = new ArrayList<>();
    for (Sweep.Stop stop : map.stops()) {
      List<Method> order = stop.ranking(methods);
      orders.add(order.stream().map(methods::indexOf).toList());
      looks.add(
          IntStream.range(0, order.size()).mapToObj(i -> looksWhenFirst(stop, order, i)).toList());
    }
    return new Drawing(
        svg(""),
        methods.stream().map(Method::label).toList(),
        methods.stream().map(map.contenders()::contains).toList(),
        orders,
        looks,
        look(map.stops().get(0), List.of()));
  }

  /** The picture, under this title unless that is empty. */
  String svg(String title) {
    int top = TOP + (title.isEmpty() ? 0 : TITLE_HEIGHT);
    int bottom = top + map.rows().size() * CELL_HEIGHT;
    int right = LEFT + map.columns().size() * cellWidth;
    Svg svg = new Svg(right + RIGHT).group("font-size", 16);
    if (!title.isEmpty()) {
      svg.text(RIGHT, 24, "start", title, "font-size", 19, "font-weight", "bold");
    }
    String among = "Among " + Wording.list(map.contenders().stream().map(Method::label).toList());
    svg.text(RIGHT, top - 20, "start", among, "class", "among", "fill", Svg.FAINT);
    for (int r = 0; r < map.rows().size(); r++) {
      SweepMap.Row row = map.rows().get(r);
      int y = bottom - (r + 1) * CELL_HEIGHT;
      svg.text(LEFT - 10, y + CELL_HEIGHT / 2.0, "end", row.value());
      for (int c = 0; c < row.stops().size(); c++) {
        drawCell(svg, row, row.stops().get(c), LEFT + c * cellWidth, y);
      }
    }
    for (int c = 0; c < map.columns().size(); c++) {
      svg.text(LEFT + (c + 0.5) * cellWidth, bottom + 17, "middle", map.columns().get(c));
    }
    svg.text((LEFT + right) / 2.0, bottom + 43, "middle", axisLabel(map.across(), map.columns()));
    svg.text(-(top + bottom) / 2.0, 22, "middle", upLabel(), "transform", "rotate(-90)");
    drawKey(svg, right, bottom + 79);
    return svg.end().finish(bottom + BOTTOM, "The fastest method in each contest. " + among);
  }

  private void drawCell(Svg svg, SweepMap.Row row, Sweep.Stop stop, int x, int y) {
    Look look = look(stop, map.contenders());
    String times =
        stop.ranking(methods).stream()
            .map(
                method -> "; " + method.label() + " " + Wording.amount(stop.seconds(method)) + " s")
            .collect(Collectors.joining());
    double centre = x + cellWidth / 2.0;
    svg.group("class", "cell", "fill-opacity", look.depth);
    svg.noted(
        place(map, row, stop) + times,
        "rect",
        "x",
        x + 1,
        "y",
        y + 1,
        "width",
        cellWidth - 2,
        "height",
        CELL_HEIGHT - 2,
        "fill",
        look.colour,
        "stroke",
        Svg.RULE);
    svg.group("fill-opacity", 1, "pointer-events", "none");
    svg.text(centre, y + 21, "middle", look.winner, "class", "winner", "font-weight", "bold");
    svg.text(centre, y + 41, "middle", look.margin, "class", "margin");
    svg.end().end();
  }

  private static void drawKey(Svg svg, int right, int y) {
    int left = right - DEPTHS.size() * KEY_WIDTH;
    svg.text(left, y, "end", "Time of the next fastest, over the winner's:");
    for (int k = 0; k < DEPTHS.size(); k++) {
      int x = left + k * KEY_WIDTH + 14;
      svg.shape(
          "rect",
          "x",
          x,
          "y",
          y - 11,
          "width",
          22,
          "height",
          22,
          "fill",
          colour(Method.FORWARD),
          "fill-opacity",
          DEPTHS.get(k));
      String text = k == 0 ? "below " + STEPS.get(0) : "from " + STEPS.get(k - 1);
      svg.text(x + 28, y, "start", text + "×");
    }
  }

  /** A long meaning would not fit beside a map of few rows. */
  private String upLabel() {
    String full = axisLabel(map.up(), map.rows().stream().map(SweepMap.Row::value).toList());
    return full.length() * 8 <= map.rows().size() * CELL_HEIGHT + TOP ? full : map.up().label();
  }

  private static String axisLabel(Parameter parameter, List<String> values) {
    return parameter == Parameter.CORE && values.stream().allMatch(value -> value.endsWith("x"))
        ? "core, as a multiple of the least"
        : parameter.meaning();
  }

  private static List<Look> looksWhenFirst(Sweep.Stop stop, List<Method> order, int first) {
    return order.subList(first, order.size()).stream()
        .map(second -> look(stop, Stream.of(order.get(first), second).distinct().toList()))
        .toList();
  }

  private static Look look(Sweep.Stop stop, List<Method> among) {
    List<Method> winners = stop.winners(among);
    double margin = stop.margin(among);
    int step = (int) STEPS.stream().filter(least -> !(margin < least)).count();
    return new Look(
        winner(stop, among),
        margin(stop, among),
        winners.size() == 1 ? colour(winners.get(0)) : NO_COLOUR,
        DEPTHS.get(step));
  }

  private static String colour(Method method) {
    String colour = Svg.COLOURS.get(Wording.colour(method));
    return colour.equals("#000000") ? GREY : colour;
  }
}
