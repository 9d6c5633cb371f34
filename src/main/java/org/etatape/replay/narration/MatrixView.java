package org.etatape.replay.narration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.lp.Problem;
import org.etatape.replay.Variables;
import org.etatape.text.Figures;
import org.etatape.text.Prose;
import org.etatape.text.ShortList;

/** The problem row by row, as its author would write it. */
public final class MatrixView {
  private static final int SHORT_ROW = 12;

  private MatrixView() {}

  /** The objective and the first rows, or all of everything. */
  public static String of(Problem problem, boolean all) {
    int shown = all ? problem.rowCount() : Math.min(ShortList.LINES, problem.rowCount());
    List<String> costs = new ArrayList<>();
    Variables variables = new Variables(problem);
    for (int v = 0; v < variables.count(); v++) {
      addTerm(costs, variables.cost(v), variables.name(v));
    }
    String constant =
        problem.constant() == 0
            ? ""
            : (problem.constant() < 0 ? " - " : " + ")
                + Figures.number(Math.abs(problem.constant()));
    StringBuilder text =
        new StringBuilder(
            line((problem.maximize() ? "maximize " : "minimize ") + sum(costs, all) + constant));
    List<List<String>> rows = terms(problem, 0, shown);
    for (int i = 0; i < shown; i++) {
      text.append(row(problem, i, sum(rows.get(i), all)));
    }
    return text + ShortList.more(shown, problem.rowCount(), "show matrix all");
  }

  public static String row(Problem problem, int row) {
    return row(problem, row, sum(terms(problem, row, row + 1).get(0), true));
  }

  private static String row(Problem problem, int row, String sum) {
    double lower = problem.rowLower(row);
    double upper = problem.rowUpper(row);
    String limited;
    if (lower == upper) {
      limited = sum + " = " + Figures.number(upper);
    } else if (Double.isFinite(upper)) {
      limited =
          (Double.isFinite(lower) ? Figures.number(lower) + " <= " : "")
              + sum
              + " <= "
              + Figures.number(upper);
    } else {
      limited = sum + (Double.isFinite(lower) ? " >= " + Figures.number(lower) : " is free");
    }
    return line(problem.rowName(row) + ": " + limited);
  }

  private static List<List<String>> terms(Problem problem, int first, int end) {
    List<List<String>> rows =
        Stream.<List<String>>generate(ArrayList::new).limit(end - first).toList();
    for (int j = 0; j < problem.columnCount(); j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        if (problem.entryRow(k) >= first && problem.entryRow(k) < end) {
          addTerm(
              rows.get(problem.entryRow(k) - first), problem.entryValue(k), problem.columnName(j));
        }
      }
    }
    return rows;
  }

  private static void addTerm(List<String> terms, double value, String name) {
    if (value != 0) {
      String sign = value < 0 ? "- " : terms.isEmpty() ? "" : "+ ";
      terms.add(sign + (Math.abs(value) == 1 ? "" : Figures.number(Math.abs(value)) + " ") + name);
    }
  }

  private static String sum(List<String> terms, boolean all) {
    if (all || terms.size() <= SHORT_ROW) {
      return terms.isEmpty() ? "0" : String.join(" ", terms);
    }
    return String.join(" ", terms.subList(0, SHORT_ROW))
        + " + ("
        + Figures.count(terms.size() - SHORT_ROW)
        + " more)";
  }

  private static String line(String text) {
    return Prose.wrap(text, Prose.WIDTH - 4).stripTrailing().replace("\n", "\n    ") + "\n";
  }
}
