package org.etatape.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What can be seen in a problem without solving it. Most of it needs the matrix by rows, which the
 * paper counts among the gains of transposing. Rows and columns are given by number.
 */
public final class Inspection {
  /**
   * A shortfall smaller than this share of the numbers involved is left for the solver to judge.
   */
  private static final double TOLERANCE = 1e-7;

  /** How many rows, or columns, have each kind of limits. */
  public record Kinds(int lowerOnly, int upperOnly, int both, int fixed, int free) {}

  /** The least and greatest size among numbers that are neither zero nor infinite. */
  public record Range(double smallest, double largest) {}

  /**
   * A row that is {@code factor} times an earlier one. It contradicts if its limits cannot hold
   * together with those of that row and of its earlier multiples.
   */
  public record Duplicate(int row, int original, double factor, boolean contradicts) {}

  /**
   * A row that no values within the columns' bounds can satisfy: it must be at least (or at most)
   * {@code limit}, and can come no nearer than {@code reach}.
   */
  public record Impossible(int row, double limit, double reach) {}

  private final Problem problem;
  private final RowView rows;
  private final List<Duplicate> duplicates;
  private final List<Impossible> impossible = new ArrayList<>();

  private Inspection(Problem problem) {
    this.problem = problem;
    rows = new RowView(problem);
    duplicates = DuplicateRows.find(problem, rows);
    for (int i = 0; i < problem.rowCount(); i++) {
      checkReach(i);
    }
  }

  /** Inspects a problem, in time proportional to its size. */
  public static Inspection of(Problem problem) {
    return new Inspection(problem);
  }

  public Problem problem() {
    return problem;
  }

  /** The share of the matrix that is not zero. */
  public double density() {
    return problem.entryCount() / Math.max(1, (double) problem.rowCount() * problem.columnCount());
  }

  public int longestRowLength() {
    return IntStream.range(0, problem.rowCount()).map(rows::length).max().orElse(0);
  }

  public int longestColumnLength() {
    return IntStream.range(0, problem.columnCount()).map(this::columnLength).max().orElse(0);
  }

  public Kinds rowKinds() {
    return kinds(problem.rowCount(), problem::rowLower, problem::rowUpper);
  }

  public Kinds columnKinds() {
    return kinds(problem.columnCount(), problem::columnLower, problem::columnUpper);
  }

  public Optional<Range> coefficientRange() {
    return range(problem.entryCount(), problem::entryValue);
  }

  public Optional<Range> costRange() {
    return range(problem.columnCount(), problem::cost);
  }

  public Optional<Range> rowLimitRange() {
    return range(problem.rowCount(), problem::rowLower, problem::rowUpper);
  }

  public Optional<Range> boundRange() {
    return range(problem.columnCount(), problem::columnLower, problem::columnUpper);
  }

  public List<Integer> emptyRows() {
    return where(problem.rowCount(), i -> rows.length(i) == 0);
  }

  /** Columns that are in no row. */
  public List<Integer> emptyColumns() {
    return where(problem.columnCount(), j -> columnLength(j) == 0);
  }

  public List<Duplicate> duplicateRows() {
    return duplicates;
  }

  public List<Impossible> impossibleRows() {
    return List.copyOf(impossible);
  }

  /** Rows whose lower limit is above their upper limit. */
  public List<Integer> crossedRows() {
    return where(problem.rowCount(), i -> problem.rowLower(i) > problem.rowUpper(i));
  }

  /** Columns whose lower bound is above their upper bound. */
  public List<Integer> crossedColumns() {
    return where(problem.columnCount(), j -> problem.columnLower(j) > problem.columnUpper(j));
  }

  /** Whether the findings prove the problem infeasible. False proves nothing. */
  public boolean plainlyInfeasible() {
    return !impossible.isEmpty()
        || !crossedRows().isEmpty()
        || !crossedColumns().isEmpty()
        || duplicates.stream().anyMatch(Duplicate::contradicts);
  }

  /**
   * Whether a is above b by more than round-off in a sum of terms whose sizes total {@code scale}.
   */
  static boolean exceeds(double a, double b, double scale) {
    return a - b > TOLERANCE * (1 + Math.abs(a) + Math.abs(b) + scale);
  }

  private void checkReach(int row) {
    double least = 0;
    double most = 0;
    double leastScale = 0;
    double mostScale = 0;
    for (int k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
      double atLower = rows.values[k] * problem.columnLower(rows.columns[k]);
      double atUpper = rows.values[k] * problem.columnUpper(rows.columns[k]);
      least += Math.min(atLower, atUpper);
      most += Math.max(atLower, atUpper);
      leastScale += Math.abs(Math.min(atLower, atUpper));
      mostScale += Math.abs(Math.max(atLower, atUpper));
    }
    if (exceeds(problem.rowLower(row), most, mostScale)) {
      impossible.add(new Impossible(row, problem.rowLower(row), most));
    } else if (exceeds(least, problem.rowUpper(row), leastScale)) {
      impossible.add(new Impossible(row, problem.rowUpper(row), least));
    }
  }

  private int columnLength(int column) {
    return problem.columnStart(column + 1) - problem.columnStart(column);
  }

  private static List<Integer> where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).boxed().toList();
  }

  private static Kinds kinds(int count, IntToDoubleFunction lowers, IntToDoubleFunction uppers) {
    int lowerOnly = 0;
    int upperOnly = 0;
    int both = 0;
    int fixed = 0;
    for (int i = 0; i < count; i++) {
      double lower = lowers.applyAsDouble(i);
      double upper = uppers.applyAsDouble(i);
      if (lower == upper) {
        fixed++;
      } else if (Double.isFinite(lower) && Double.isFinite(upper)) {
        both++;
      } else if (Double.isFinite(lower)) {
        lowerOnly++;
      } else if (Double.isFinite(upper)) {
        upperOnly++;
      }
    }
    return new Kinds(
        lowerOnly, upperOnly, both, fixed, count - lowerOnly - upperOnly - both - fixed);
  }

  private static Optional<Range> range(int count, IntToDoubleFunction... lists) {
    double smallest = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (IntToDoubleFunction list : lists) {
      for (int i = 0; i < count; i++) {
        double size = Math.abs(list.applyAsDouble(i));
        if (size > 0 && Double.isFinite(size)) {
          smallest = Math.min(smallest, size);
          largest = Math.max(largest, size);
        }
      }
    }
    return largest == 0 ? Optional.empty() : Optional.of(new Range(smallest, largest));
  }
}
