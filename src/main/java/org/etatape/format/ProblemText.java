package org.etatape.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etatape.io.Printable;
import org.etatape.lp.Problem;
import org.etatape.text.Figures;
import org.etatape.text.ShortNumber;

/** Prints a problem as a textbook would, so that its author can see how it was understood. */
public final class ProblemText {
  private static final int WIDTH = 76;
  private static final int DIGITS = 15;

  private final StringBuilder text = new StringBuilder();

  private ProblemText() {}

  /** The whole problem, with the limits of every variable, in lines that each end in \n. */
  public static String of(Problem problem) {
    List<String> objective = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < problem.rowCount(); i++) {
      rows.add(new ArrayList<>());
    }
    for (int j = 0; j < problem.columnCount(); j++) {
      addTerm(objective, problem.cost(j), problem.columnName(j));
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        addTerm(rows.get(problem.entryRow(k)), problem.entryValue(k), problem.columnName(j));
      }
    }
    for (int i = 0; i < problem.rowCount(); i++) {
      addTerm(objective, problem.slackCost(i), "slack(" + problem.rowName(i) + ")");
    }
    addTerm(objective, problem.constant(), "");
    ProblemText out = new ProblemText();
    out.line(problem.maximize() ? "maximise " : "minimise ", objective, "");
    out.text.append(problem.rowCount() + problem.columnCount() > 0 ? "subject to\n" : "");
    for (int i = 0; i < problem.rowCount(); i++) {
      double lower = problem.rowLower(i);
      double upper = problem.rowUpper(i);
      out.line(
          "  " + problem.rowName(i) + ": " + before(lower, upper),
          rows.get(i),
          after(lower, upper));
    }
    out.limits(problem);
    return out.text.toString();
  }

  /** Variables share a line if they have the same sign limit. */
  private void limits(Problem problem) {
    Map<String, List<String>> bySign = new LinkedHashMap<>();
    for (int j = 0; j < problem.columnCount(); j++) {
      double lower = problem.columnLower(j);
      double upper = problem.columnUpper(j);
      boolean free = Double.isInfinite(lower) && Double.isInfinite(upper);
      if (free || (lower == 0 && Double.isInfinite(upper))) {
        String sign = free ? " unrestricted in sign" : " >= 0";
        List<String> names = bySign.computeIfAbsent(sign, key -> new ArrayList<>());
        if (!names.isEmpty()) {
          names.set(names.size() - 1, names.get(names.size() - 1) + ",");
        }
        names.add(problem.columnName(j));
      } else {
        line("  " + before(lower, upper), List.of(problem.columnName(j)), after(lower, upper));
      }
    }
    bySign.forEach((sign, names) -> line("  ", names, sign));
  }

  private static String before(double lower, double upper) {
    return Double.isFinite(lower) && Double.isFinite(upper) && lower != upper
        ? number(lower) + " <= "
        : "";
  }

  private static String after(double lower, double upper) {
    if (lower == upper) {
      return " = " + number(lower);
    }
    return Double.isInfinite(upper) ? " >= " + number(lower) : " <= " + number(upper);
  }

  private static void addTerm(List<String> sum, double value, String name) {
    if (value != 0) {
      String sign = sum.isEmpty() ? (value < 0 ? "-" : "") : (value < 0 ? "- " : "+ ");
      boolean bare = Math.abs(value) == 1 && !name.isEmpty();
      sum.add(sign + (bare ? name : number(Math.abs(value)) + (name.isEmpty() ? "" : " " + name)));
    }
  }

  /** A decimal, unless it never ends and a short fraction is the same number. */
  private static String number(double value) {
    String decimal = Figures.number(value, DIGITS);
    String fraction = decimal.length() > DIGITS ? ShortNumber.of(value) : "";
    return fraction.contains("/") ? fraction : decimal;
  }

  private void line(String start, List<String> parts, String end) {
    StringBuilder line = new StringBuilder(start).append(parts.isEmpty() ? "0" : parts.get(0));
    for (int k = 1; k < parts.size(); k++) {
      int room = WIDTH - line.length() - (k == parts.size() - 1 ? end.length() : 0);
      if (parts.get(k).length() >= room) {
        text.append(Printable.of(line.toString())).append('\n');
        line = new StringBuilder("     ");
      }
      line.append(' ').append(parts.get(k));
    }
    text.append(Printable.of(line + end)).append('\n');
  }
}
