package org.etatape.simplex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.etatape.lp.Problem;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;
import org.etatape.machine.Purpose;

/** Step 7's "feasibilizing by force": moves one limit for each row that cannot be satisfied. */
final class Forcing {
  /** A row limit whose effect is smaller than this is not worth moving. */
  private static final double LEAST_EFFECT = 1e-3;

  private final Job job;
  private final Point point;
  private final BitSet relaxed = new BitSet();

  Forcing(Job job) {
    this.job = job;
    point = job.point;
    for (int v = 0; v < point.x.length; v++) {
      relaxed.set(v, job.model.crossed(v));
    }
  }

  boolean limitsCross() {
    return !relaxed.isEmpty();
  }

  /**
   * Makes up the shortfall, and no more. A row's limit is moved in preference to a column's bound,
   * since "deliver less" is more use as advice than "make a negative amount".
   */
  void relax(Impasse impasse) {
    job.computer.step("7");
    int v = job.pilot.choose(limitToMove(impasse.variable()));
    boolean basic = v == impasse.variable();
    double effect = basic ? 1 : job.row.values[job.basis.position(v)];
    // The basic variable is to meet its bound: either the bound comes to it, or another moves it.
    double change = job.processor.divide(-impasse.direction() * impasse.shortfall(), effect);
    boolean upper = job.pilot.decide(change > 0);
    double[] bounds = upper ? point.trueUpper : point.trueLower;
    bounds[v] = job.processor.add(bounds[v], change);
    relaxed.set(v);
    if (!basic) {
      point.stand[v] = upper ? Point.AT_UPPER : Point.AT_LOWER;
    }
    if (point.restoreBounds()) {
      point.computeValues(job.column, Purpose.COLUMN);
      job.tableau.parkColumns(true);
    }
    job.journal.remark("a bound of " + job.model.name(v) + " is moved by force");
  }

  /** The limits that this solution oversteps, each moved just far enough to hold it. */
  List<Relaxation.Move> moves(Solution solution) {
    Problem problem = job.model.problem();
    int n = problem.columnCount();
    List<Relaxation.Move> moves = new ArrayList<>();
    for (int v = relaxed.nextSetBit(0); v >= 0; v = relaxed.nextSetBit(v + 1)) {
      boolean isRow = v >= n;
      int index = isRow ? v - n : v;
      double value = isRow ? solution.activity(index) : solution.value(index);
      double lower = isRow ? problem.rowLower(index) : problem.columnLower(index);
      double upper = isRow ? problem.rowUpper(index) : problem.columnUpper(index);
      double slight = job.model.crossed(v) ? 0 : job.tolerances.primal * job.model.unit(v);
      if (lower - value > slight && lower - value >= value - upper) {
        moves.add(new Relaxation.Move(isRow, index, false, lower, Math.min(value, upper)));
      } else if (value - upper > slight) {
        moves.add(new Relaxation.Move(isRow, index, true, upper, Math.max(value, lower)));
      }
    }
    return moves;
  }

  private int limitToMove(int basic) {
    int best = basic;
    double largest = job.basis.isLogical(basic) ? Double.POSITIVE_INFINITY : LEAST_EFFECT;
    for (int k = 0; k < job.row.count(); k++) {
      int q = job.row.nonzero(k);
      int v = job.basis.nonbasicAt(q);
      boolean oneWay =
          point.stand[v] == Point.FIXED || Double.isInfinite(point.upper[v] - point.lower[v]);
      if (job.basis.isLogical(v) && oneWay && Math.abs(job.row.values[q]) > largest) {
        best = v;
        largest = Math.abs(job.row.values[q]);
      }
    }
    return best;
  }
}
