package org.etatape.lp;

import java.util.List;
import org.etatape.io.Internal;

/** An infeasible problem made feasible by force: which limits moved, and the solution after. */
public final class Relaxation {
  /** One limit of a row or column, before and after. */
  public record Move(boolean isRow, int index, boolean isUpper, double from, double to) {}

  private final List<Move> moves;
  private final Problem problem;
  private final Solution solution;

  @Internal
  public Relaxation(List<Move> moves, Problem problem, Solution solution) {
    this.moves = List.copyOf(moves);
    this.problem = problem;
    this.solution = solution;
  }

  /** The problem that results from moving limits of the original. */
  @Internal
  public static Problem apply(Problem original, List<Move> moves) {
    Problem.Builder builder = original.toBuilder();
    for (Move move : moves) {
      int k = move.index;
      double lower = move.isRow ? original.rowLower(k) : original.columnLower(k);
      double upper = move.isRow ? original.rowUpper(k) : original.columnUpper(k);
      lower = move.isUpper ? lower : move.to;
      upper = move.isUpper ? move.to : upper;
      if (move.isRow) {
        builder.rowLimits(k, lower, upper);
      } else {
        builder.columnLimits(k, lower, upper);
      }
    }
    return builder.build();
  }

  public List<Move> moves() {
    return moves;
  }

  public Problem problem() {
    return problem;
  }

  /** Optimal or unbounded, for the relaxed problem. */
  public Solution solution() {
    return solution;
  }
}
