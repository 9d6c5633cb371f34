package org.etatape.console.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.etatape.console.replay.Moment;
import org.etatape.console.replay.Replay;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.etatape.report.Figures;
import org.etatape.report.TextTable;

/**
 * The whole table T of x_basic = β − T·x_nonbasic. The machine never holds it, so it is worked out
 * here from the problem and the basis, in the user's units, and costs the machine nothing.
 */
public final class TableauView {
  private static final int MOST_ROWS = 30;
  private static final int MOST_COLUMNS = 30;
  private static final int CELL = 11;
  private static final int NAME = 20;
  private static final double CANCELLED = 1e-12;

  private TableauView() {}

  public static String of(Replay replay, int width) {
    Problem problem = replay.timeline().problem();
    if (problem.rowCount() > MOST_ROWS || problem.columnCount() > MOST_COLUMNS) {
      throw new InputException(
          "the tableau is shown for up to "
              + MOST_ROWS
              + " rows and "
              + MOST_COLUMNS
              + " columns. For this problem try `show pivot`, `show basis` or `show matrix`");
    }
    Moment now = replay.now();
    Variables variables = new Variables(problem);
    double[] values = BasisView.values(now, variables);
    int[] basic = now.basic();
    int[] nonbasic = now.nonbasic();
    double[][] t = solve(problem, basic);
    double objective = problem.constant();
    for (int v = 0; v < values.length; v++) {
      objective += variables.cost(v) * values[v];
    }
    StringBuilder text = new StringBuilder();
    int first = 0;
    do {
      int end = endOfBand(variables, nonbasic, first, width - NAME - CELL - 2);
      List<String> headings = new ArrayList<>(List.of("basic", "value"));
      List<String> rates = new ArrayList<>(List.of("objective", cell(objective)));
      for (int q = first; q < end; q++) {
        headings.add(variables.name(nonbasic[q]));
        rates.add(cell(rate(variables, t, basic, nonbasic[q])));
      }
      TextTable table = new TextTable("l" + "r".repeat(end - first + 1)).row(headings);
      for (int p = 0; p < basic.length; p++) {
        List<String> cells =
            new ArrayList<>(List.of(variables.name(basic[p]), cell(values[basic[p]])));
        for (int q = first; q < end; q++) {
          cells.add(cell(t[p][nonbasic[q]]));
        }
        table.row(cells);
      }
      text.append(first == 0 ? "" : "\n").append(table.row(rates));
      first = end;
    } while (first < nonbasic.length);
    return text
        + "One more of a column's variable takes the entries off the basic variables,\nand adds the last line to the objective.\n";
  }

  private static int endOfBand(Variables variables, int[] nonbasic, int first, int room) {
    int end = first;
    for (int used = 0; end < nonbasic.length; end++) {
      used += Math.max(CELL, variables.name(nonbasic[end]).length() + 2);
      if (used > room && end > first) {
        break;
      }
    }
    return end;
  }

  private static double rate(Variables variables, double[][] t, int[] basic, int variable) {
    double rate = variables.cost(variable);
    for (int p = 0; p < basic.length; p++) {
      rate = less(rate, variables.cost(basic[p]) * t[p][variable]);
    }
    return rate;
  }

  /** B⁻¹[A, I] by Gauss-Jordan elimination with partial pivoting. */
  private static double[][] solve(Problem problem, int[] basic) {
    int m = problem.rowCount();
    int n = problem.columnCount();
    double[][] t = new double[m][n + m];
    for (int j = 0; j < n; j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        t[problem.entryRow(k)][j] = problem.entryValue(k);
      }
    }
    for (int i = 0; i < m; i++) {
      t[i][n + i] = 1;
    }
    for (int p = 0; p < m; p++) {
      int v = basic[p];
      Arrays.sort(t, p, m, Comparator.comparingDouble(row -> -Math.abs(row[v])));
      double[] pivotRow = t[p];
      double pivot = pivotRow[v];
      if (pivot == 0) {
        throw new InputException("the basis is singular here, so it has no tableau");
      }
      Arrays.setAll(pivotRow, j -> pivotRow[j] / pivot);
      for (int i = 0; i < m; i++) {
        double[] row = t[i];
        double multiple = i == p ? 0 : row[v];
        Arrays.setAll(row, j -> less(row[j], multiple * pivotRow[j]));
      }
    }
    return t;
  }

  /** A difference, without the dust that rounding leaves where it should be zero. */
  private static double less(double a, double b) {
    return Math.abs(a - b) <= CANCELLED * Math.abs(a) ? 0 : a - b;
  }

  private static String cell(double value) {
    return Figures.number(value, 5);
  }
}
