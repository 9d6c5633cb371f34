package org.etatape.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;

/**
 * An independent solver in rational arithmetic: every variable is split into two nonnegative ones,
 * every limit becomes a ≤ row, and a dense dictionary is pivoted by Bland's rule. The data are
 * taken as the decimals that they print as.
 */
public final class ExactOracle {
  public record Answer(Status status, double objective) {}

  /** Row i reads basic_i = t[i][last] − Σ t[i][k]·nonbasic_k; the last two rows are objectives. */
  private final BigFraction[][] table;

  private final int[] basic;
  private final int[] nonbasic;
  private final int rows;
  private final int last;

  private ExactOracle(List<double[]> constraints, double[] costs) {
    rows = constraints.size();
    int n = costs.length;
    last = 2 * n + 1;
    table = new BigFraction[rows + 2][last + 1];
    for (int i = 0; i < rows + 2; i++) {
      double[] line = i < rows ? constraints.get(i) : Arrays.copyOf(costs, n + 1);
      for (int j = 0; j < n; j++) {
        table[i][1 + 2 * j] = i > rows ? BigFraction.ZERO : decimal(line[j]);
        table[i][2 + 2 * j] = table[i][1 + 2 * j].negate();
      }
      table[i][0] = new BigFraction(i < rows ? -1 : i == rows ? 0 : 1);
      table[i][last] = decimal(line[n]);
    }
    nonbasic = IntStream.range(0, last).toArray();
    basic = IntStream.range(last, last + rows).toArray();
  }

  public static Answer solve(Problem problem) {
    int n = problem.columnCount();
    double[][] matrix = new double[problem.rowCount()][n];
    double[] costs = new double[n];
    List<double[]> constraints = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      costs[j] = problem.cost(j);
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        matrix[problem.entryRow(k)][j] = problem.entryValue(k);
      }
      double[] unit = new double[n];
      unit[j] = 1;
      limit(constraints, unit, problem.columnLower(j), problem.columnUpper(j));
    }
    double constant = problem.constant();
    for (int i = 0; i < matrix.length; i++) {
      limit(constraints, matrix[i], problem.rowLower(i), problem.rowUpper(i));
      if (problem.slackCost(i) != 0) {
        boolean below = Double.isFinite(problem.rowUpper(i));
        double rate = below ? -problem.slackCost(i) : problem.slackCost(i);
        constant -= rate * (below ? problem.rowUpper(i) : problem.rowLower(i));
        for (int j = 0; j < n; j++) {
          costs[j] += rate * matrix[i][j];
        }
      }
    }
    double sense = problem.maximize() ? -1 : 1;
    Arrays.setAll(costs, j -> sense * costs[j]);
    ExactOracle oracle = new ExactOracle(constraints, costs);
    if (!oracle.findFeasible()) {
      return new Answer(Status.INFEASIBLE, Double.NaN);
    } else if (!oracle.minimize(oracle.rows)) {
      return new Answer(Status.UNBOUNDED, Double.NaN);
    }
    double least = -oracle.table[oracle.rows][oracle.last].doubleValue();
    return new Answer(Status.OPTIMAL, constant + sense * least);
  }

  private static BigFraction decimal(double x) {
    BigDecimal printed = BigDecimal.valueOf(x);
    return new BigFraction(printed.unscaledValue())
        .multiply(new BigFraction(10).pow(-printed.scale()));
  }

  private static void limit(List<double[]> constraints, double[] line, double lower, double upper) {
    for (int sign : new int[] {1, -1}) {
      double bound = sign > 0 ? upper : -lower;
      if (Double.isFinite(bound)) {
        double[] constraint =
            Arrays.stream(Arrays.copyOf(line, line.length + 1)).map(a -> sign * a).toArray();
        constraint[line.length] = bound;
        constraints.add(constraint);
      }
    }
  }

  /** Variable 0 loosens every row at once, and is driven to zero. */
  private boolean findFeasible() {
    int worst = 0;
    for (int i = 0; i < rows; i++) {
      worst = table[i][last].compareTo(table[worst][last]) < 0 ? i : worst;
    }
    if (rows == 0 || sign(worst, last) >= 0) {
      return true;
    }
    pivot(worst, 0);
    minimize(rows + 1);
    // Having the lowest number, variable 0 leaves the basis in the step that makes it zero.
    return sign(rows + 1, last) == 0;
  }

  private boolean minimize(int objective) {
    while (true) {
      int q = -1;
      for (int k = 0; k < last; k++) {
        if (nonbasic[k] != 0 && sign(objective, k) < 0 && (q < 0 || nonbasic[k] < nonbasic[q])) {
          q = k;
        }
      }
      if (q < 0) {
        return true;
      }
      int p = -1;
      for (int i = 0; i < rows; i++) {
        if (sign(i, q) > 0) {
          int order = p < 0 ? -1 : ratio(i, q).compareTo(ratio(p, q));
          p = order < 0 || (order == 0 && basic[i] < basic[p]) ? i : p;
        }
      }
      if (p < 0) {
        return false;
      }
      pivot(p, q);
    }
  }

  private int sign(int i, int k) {
    return table[i][k].getNumerator().signum();
  }

  private BigFraction ratio(int i, int q) {
    return table[i][last].divide(table[i][q]);
  }

  private void pivot(int p, int q) {
    exchange(table, p, q);
    int leaving = basic[p];
    basic[p] = nonbasic[q];
    nonbasic[q] = leaving;
  }

  /** A Jordan exchange on a table in the form basic = −table·nonbasic. */
  public static void exchange(BigFraction[][] table, int p, int q) {
    BigFraction reciprocal = table[p][q].reciprocal();
    table[p][q] = BigFraction.ONE;
    Arrays.setAll(table[p], k -> table[p][k].multiply(reciprocal));
    for (BigFraction[] row : table) {
      BigFraction multiple = row[q];
      if (row != table[p] && !multiple.equals(BigFraction.ZERO)) {
        row[q] = BigFraction.ZERO;
        Arrays.setAll(row, k -> row[k].subtract(multiple.multiply(table[p][k])));
      }
    }
  }
}
