package org.etatape.simplex;

import java.util.function.IntPredicate;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.pivot.DualRatioTest;
import org.etatape.simplex.pivot.Pivot;
import org.etatape.simplex.pivot.PivotRule;
import org.etatape.simplex.pivot.Pivoting;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;

/**
 * Step 7: equalities that held all along still have their artificials in the basis, at zero. Each
 * is exchanged in a primal step of length zero. The dual ratio test picks the entering variable, so
 * that the progress made with the pseudo-objective is kept.
 *
 * <p>An artificial whose row offers no sound pivot stays: the row is redundant, or nearly so, and
 * its bounds hold it at zero.
 */
public final class ArtificialRemoval implements PivotRule {
  private static final double LEAST_PIVOT = 1e-2;

  private final Computer computer;
  private final Point point;
  private final Basis basis;
  private final Journal journal;
  private final Pivoting pivoting;
  private final PseudoObjective pseudoObjective;
  private final DualRatioTest ratioTest;

  /** The logicals before this one have had their turn. */
  private int next;

  public ArtificialRemoval(
      Computer computer,
      Point point,
      Journal journal,
      Pivoting pivoting,
      PseudoObjective pseudoObjective,
      DualRatioTest ratioTest) {
    this.computer = computer;
    this.point = point;
    this.journal = journal;
    this.pivoting = pivoting;
    this.pseudoObjective = pseudoObjective;
    this.ratioTest = ratioTest;
    basis = point.basis();
  }

  void satisfyRemainingEqualities() {
    journal.phase(Phase.ARTIFICIALS);
    computer.step("7");
    next = basis.columns();
    while (chooseCandidate(v -> false) >= 0 && pivoting.iterate(this)) {}
  }

  @Override
  public Side side() {
    return Side.ROWS;
  }

  @Override
  public void recomputed() {
    pseudoObjective.mend();
  }

  @Override
  public int chooseCandidate(IntPredicate setAside) {
    while (next < point.variables()
        && (!basis.isBasic(next) || !point.isFixed(next) || setAside.test(next))) {
      next++;
    }
    return next < point.variables() ? next : -1;
  }

  @Override
  public int direction(int artificial) {
    return 1;
  }

  /** An artificial may leave in either direction: takes the one with the larger pivot. */
  @Override
  public Pivot ratioTest(int artificial, int direction, WorkVector row, boolean settled) {
    int best = Pivot.NO_PARTNER;
    double largest = LEAST_PIVOT;
    for (int way = 1; way >= -1; way -= 2) {
      int v = ratioTest.choose(row, artificial, way, 0, false).partner();
      if (v >= 0 && Math.abs(row.values[basis.position(v)]) > largest) {
        best = v;
        largest = Math.abs(row.values[basis.position(v)]);
      }
    }
    return new Pivot(artificial, direction, best, false);
  }

  @Override
  public boolean withoutPartner(Pivot pivot, WorkVector row, Runnable park) {
    park.run();
    next = pivot.candidate() + 1;
    return true;
  }

  @Override
  public void addRiders(Pivot pivot, WorkVector row) {}

  @Override
  public void update(Pivot pivot, WorkVector column, WorkVector row) {
    computer.begin(Purpose.PIVOT);
    point.pivotReducedCosts(row, pivot.partner(), pivot.candidate());
    point.leave(pivot.candidate(), false);
  }

  @Override
  public void pivoted() {}
}
