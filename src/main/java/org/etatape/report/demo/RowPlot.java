package org.etatape.report.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etatape.run.Method;
import org.etatape.study.RowRewinds.Point;
import org.etatape.study.demo.Demo.Step;
import org.etatape.text.Figures;

/** The rewinds for one row against the length of the factor file, drawn in ASCII. */
final class RowPlot {
  private static final int WIDTH = 46;
  private static final char RIVAL = '#';
  private static final char FORWARD = 'o';
  private static final char BOTH = '@';

  private final Step step;
  private final List<Point> forward;
  private final List<Point> rival;
  private final int longest;
  private final long most;

  RowPlot(Step step) {
    this.step = step;
    forward = step.rowsOf(Method.FORWARD).curve();
    rival = step.rowsOf(step.scenario().rival()).curve();
    List<Point> all = new ArrayList<>(forward);
    all.addAll(rival);
    longest = all.stream().mapToInt(Point::blocks).max().orElse(0);
    most = Math.max(1, Math.round(all.stream().mapToDouble(Point::rewinds).max().orElse(0)));
  }

  /** With no second row there is no growth to draw. */
  boolean isEmpty() {
    return longest == 0 || forward.isEmpty() || rival.isEmpty();
  }

  /** At most so many lines, the last of which is the axis. */
  List<String> lines(int height) {
    int top = (int) Math.min(height - 2, most);
    char[][] grid = new char[top + 1][WIDTH];
    Arrays.stream(grid).forEach(line -> Arrays.fill(line, ' '));
    draw(grid, rival, RIVAL);
    draw(grid, forward, FORWARD);
    String[] keys = new String[top + 1];
    Arrays.fill(keys, "");
    keys[top] = key(RIVAL, step.scenario().rival(), rival);
    int beside = Math.min(top - 1, level(forward.get(forward.size() - 1).rewinds(), top));
    keys[beside] = key(FORWARD, Method.FORWARD, forward);
    boolean overlap = Arrays.stream(grid).anyMatch(line -> new String(line).indexOf(BOTH) >= 0);
    String scale = Figures.count(most);
    List<String> lines = new ArrayList<>();
    for (int level = top; level >= 0; level--) {
      String label = level == top ? scale : level == 0 ? "0" : "";
      String margin = " ".repeat(scale.length() - label.length()) + label;
      lines.add((margin + " |" + new String(grid[level]) + "  " + keys[level]).stripTrailing());
    }
    lines.add(" ".repeat(scale.length()) + " +" + axis() + (overlap ? "  " + BOTH + " both" : ""));
    return lines;
  }

  /** One mark in each column that has points, at their mean. */
  private void draw(char[][] grid, List<Point> points, char mark) {
    double[] sums = new double[WIDTH];
    int[] counts = new int[WIDTH];
    for (Point point : points) {
      int column = (int) Math.round(point.blocks() * (WIDTH - 1.0) / longest);
      sums[column] += point.rewinds();
      counts[column]++;
    }
    for (int column = 0; column < WIDTH; column++) {
      if (counts[column] > 0) {
        char[] line = grid[level(sums[column] / counts[column], grid.length - 1)];
        line[column] = line[column] == ' ' ? mark : BOTH;
      }
    }
  }

  private int level(double rewinds, int top) {
    return (int) Math.min(top, Math.round(rewinds * top / most));
  }

  private static String key(char mark, Method method, List<Point> points) {
    long last = Math.round(points.get(points.size() - 1).rewinds());
    return mark + " " + method.label() + ": " + Figures.count(last);
  }

  private String axis() {
    String name = " factors in the file ";
    String end = " " + Figures.count(longest);
    int rule = WIDTH - 2 - name.length() - end.length();
    return "0 " + "-".repeat(rule / 2) + name + "-".repeat(rule - rule / 2) + end;
  }
}
