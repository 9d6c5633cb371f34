package org.etatape.simplex;

import java.util.BitSet;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.pivot.Candidate;
import org.etatape.simplex.pivot.Candidates;
import org.etatape.simplex.pivot.DualRatioTest;
import org.etatape.simplex.pivot.Pivot;
import org.etatape.simplex.pivot.PivotRule;
import org.etatape.simplex.pivot.Pivoting;
import org.etatape.simplex.pivot.Shortlist;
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

  /** The artificials that have had their turn, and stay. */
  private final BitSet staying = new BitSet();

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
    staying.clear();
    while (pivoting.iterate(this)) {}
  }

  @Override
  public Side side() {
    return Side.ROWS;
  }

  @Override
  public boolean usesWeights() {
    return false;
  }

  @Override
  public void recomputed() {
    pseudoObjective.mend();
  }

  /** The artificials in the order of their rows, which keeps the fetches close together. */
  @Override
  public void nominate(Shortlist shortlist) {
    for (int v = basis.columns(); v < point.variables() && !shortlist.isFull(); v++) {
      if (basis.isBasic(v) && point.isFixed(v) && !staying.get(v)) {
        if (shortlist.admits(v)) {
          shortlist.offer(v, -v);
        } else {
          staying.set(v);
        }
      }
    }
  }

  @Override
  public void examine(Candidate artificial) {}

  @Override
  public double rate(Candidate artificial) {
    return 1;
  }

  /** An artificial may leave in either direction: takes the one with the larger pivot. */
  @Override
  public Pivot ratioTest(Candidate artificial, WorkVector ratios) {
    WorkVector row = artificial.vector();
    int best = Pivot.NO_PARTNER;
    double largest = LEAST_PIVOT;
    for (int direction = 1; direction >= -1; direction -= 2) {
      int v = ratioTest.choose(row, ratios, artificial.variable(), direction, 0, false).partner();
      if (v >= 0 && Math.abs(row.values[basis.position(v)]) > largest) {
        best = v;
        largest = Math.abs(row.values[basis.position(v)]);
      }
    }
    return new Pivot(artificial.variable(), 0, best, false);
  }

  @Override
  public boolean withoutPartner(Candidate artificial, boolean first) {
    staying.set(artificial.variable());
    return true;
  }

  @Override
  public void updateOwn(Pivot pivot, Candidate artificial, Candidates others) {
    int q = basis.position(pivot.partner());
    point.pivotReducedCosts(artificial.vector(), q);
    others.eliminate(artificial.vector(), q, 0);
  }

  @Override
  public void updateCross(Pivot pivot, WorkVector column) {
    point.pivotInPlace(pivot.partner(), pivot.candidate(), false);
  }
}
