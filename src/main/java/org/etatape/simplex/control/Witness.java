package org.etatape.simplex.control;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.etatape.inverse.Basis;
import org.etatape.lp.Status;
import org.etatape.lp.proof.FinalBasis.Move;
import org.etatape.simplex.Ending;
import org.etatape.simplex.state.Point;

/**
 * A copy of what an ending points to, in the machine's variables and units, before core changes.
 */
final class Witness {
  final Status status;

  /** The basic variables that cannot reach their bounds, or the one that can move for ever. */
  final List<Move> moves;

  /** The rows' multipliers if infeasible, and the columns' rates if unbounded. */
  final double[] ray;

  Witness(Ending ending, Point point) {
    Basis basis = point.basis();
    int n = basis.columns();
    if (ending instanceof Ending.Ray edge) {
      status = Status.UNBOUNDED;
      moves = List.of(new Move(edge.variable(), edge.direction()));
      ray = new double[n];
      Arrays.setAll(
          ray,
          j -> basis.isBasic(j) ? -edge.direction() * edge.column().values[basis.position(j)] : 0);
      if (edge.variable() < n) {
        ray[edge.variable()] = edge.direction();
      }
    } else if (ending instanceof Ending.Impasse impasse) {
      status = Status.INFEASIBLE;
      moves = List.of(new Move(impasse.variable(), impasse.direction()));
      ray = new double[basis.rows()];
      // The logicals' entries in a row of the tableau are the multipliers that made it.
      Arrays.setAll(
          ray,
          i ->
              basis.isBasic(n + i)
                  ? 0
                  : -impasse.direction() * impasse.row().values[basis.position(n + i)]);
      if (impasse.variable() >= n) {
        ray[impasse.variable() - n] = -impasse.direction();
      }
    } else if (ending instanceof Ending.StillInfeasible) {
      status = Status.INFEASIBLE;
      moves =
          IntStream.range(0, point.variables())
              .filter(v -> basis.isBasic(v) && point.cost(v) != 0)
              .mapToObj(v -> new Move(v, -point.cost(v)))
              .toList();
      ray = new double[basis.rows()];
      Arrays.setAll(ray, i -> point.cost(n + i) - point.reducedCost(n + i));
    } else {
      status = Status.OPTIMAL;
      moves = List.of();
      ray = new double[0];
    }
  }
}
