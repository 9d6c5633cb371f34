package org.etatape.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable linear program: optimise c·x + constant with limits on each row of Ax and on each x.
 *
 * <p>An absent limit is an infinity. The matrix is held by columns: the entries of column j are
 * numbered from {@code columnStart(j)} up to {@code columnStart(j + 1)}, in row order.
 */
public final class Problem {
  private record Row(String name, double lower, double upper, double slackCost) {}

  private record Column(String name, double cost, double lower, double upper) {}

  private final String name;
  private final boolean maximize;
  private final double constant;
  private final Row[] rows;
  private final Column[] columns;
  private final int[] starts;
  private final int[] entryRows;
  private final double[] entryValues;

  private Problem(Builder builder) {
    name = builder.name;
    maximize = builder.maximize;
    constant = builder.constant;
    rows = builder.rows.toArray(new Row[0]);
    columns = builder.columns.toArray(new Column[0]);
    Triplets.ByColumns matrix = builder.entries.byColumns(rows.length, columns.length);
    starts = matrix.starts;
    entryRows = matrix.rows;
    entryValues = matrix.values;
  }

  /** Starts an empty minimisation problem. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Starts from a copy of this problem. */
  public Builder toBuilder() {
    Builder builder = new Builder(name).maximize(maximize).constant(constant);
    builder.rows.addAll(Arrays.asList(rows));
    builder.columns.addAll(Arrays.asList(columns));
    for (int j = 0; j < columns.length; j++) {
      for (int k = starts[j]; k < starts[j + 1]; k++) {
        builder.entries.add(entryRows[k], j, entryValues[k]);
      }
    }
    return builder;
  }

  public String name() {
    return name;
  }

  public boolean maximize() {
    return maximize;
  }

  public double constant() {
    return constant;
  }

  public int rowCount() {
    return rows.length;
  }

  public int columnCount() {
    return columns.length;
  }

  public int entryCount() {
    return starts[columns.length];
  }

  public String rowName(int row) {
    return rows[row].name;
  }

  public double rowLower(int row) {
    return rows[row].lower;
  }

  public double rowUpper(int row) {
    return rows[row].upper;
  }

  /** The objective coefficient of the row's slack; see {@link Builder#slackCost}. */
  public double slackCost(int row) {
    return rows[row].slackCost;
  }

  public String columnName(int column) {
    return columns[column].name;
  }

  public double cost(int column) {
    return columns[column].cost;
  }

  public double columnLower(int column) {
    return columns[column].lower;
  }

  public double columnUpper(int column) {
    return columns[column].upper;
  }

  public int columnStart(int column) {
    return starts[column];
  }

  public int entryRow(int entry) {
    return entryRows[entry];
  }

  public double entryValue(int entry) {
    return entryValues[entry];
  }

  /** Collects rows, columns and coefficients, in any order. */
  public static final class Builder {
    private String name;
    private boolean maximize;
    private double constant;
    private final List<Row> rows = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final Triplets entries = new Triplets();

    private Builder(String name) {
      this.name = name;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder maximize(boolean maximize) {
      this.maximize = maximize;
      return this;
    }

    public Builder constant(double constant) {
      this.constant = finite(constant, "the objective constant");
      return this;
    }

    /** Adds a row with lower ≤ activity ≤ upper and returns its number. */
    public int addRow(String name, double lower, double upper) {
      checkLimits(name, lower, upper);
      rows.add(new Row(name, lower, upper, 0));
      return rows.size() - 1;
    }

    /** Adds a column with lower ≤ value ≤ upper and returns its number. */
    public int addColumn(String name, double cost, double lower, double upper) {
      checkLimits(name, lower, upper);
      columns.add(new Column(name, finite(cost, "a cost"), lower, upper));
      return columns.size() - 1;
    }

    /** Adds to a coefficient of the matrix, so that repeated entries sum. */
    public Builder add(int row, int column, double value) {
      if (row < 0 || row >= rows.size() || column < 0 || column >= columns.size()) {
        throw new IllegalArgumentException("there is no row " + row + ", column " + column);
      }
      entries.add(row, column, finite(value, "a coefficient"));
      return this;
    }

    public Builder rowName(int row, String name) {
      Row old = rows.get(row);
      rows.set(row, new Row(name, old.lower, old.upper, old.slackCost));
      return this;
    }

    public Builder rowLimits(int row, double lower, double upper) {
      Row old = rows.get(row);
      checkLimits(old.name, lower, upper);
      rows.set(row, new Row(old.name, lower, upper, old.slackCost));
      return this;
    }

    public Builder columnLimits(int column, double lower, double upper) {
      Column old = columns.get(column);
      checkLimits(old.name, lower, upper);
      columns.set(column, new Column(old.name, old.cost, lower, upper));
      return this;
    }

    public Builder cost(int column, double cost) {
      Column old = columns.get(column);
      columns.set(column, new Column(old.name, finite(cost, "a cost"), old.lower, old.upper));
      return this;
    }

    /**
     * Puts a row's slack into the objective (the paper's section 4(1)). The slack is upper −
     * activity, or activity − lower in a row that has no upper limit.
     */
    public Builder slackCost(int row, double cost) {
      Row old = rows.get(row);
      if (cost != 0 && Double.isInfinite(old.lower) && Double.isInfinite(old.upper)) {
        throw new IllegalArgumentException("row " + old.name + " has no limit, so it has no slack");
      }
      rows.set(row, new Row(old.name, old.lower, old.upper, finite(cost, "a slack cost")));
      return this;
    }

    public Problem build() {
      return new Problem(this);
    }

    private static double finite(double value, String what) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(what + " must be a finite number, not " + value);
      }
      return value;
    }

    private static void checkLimits(String name, double lower, double upper) {
      if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
        throw new IllegalArgumentException(name + " cannot lie from " + lower + " to " + upper);
      }
    }
  }
}
