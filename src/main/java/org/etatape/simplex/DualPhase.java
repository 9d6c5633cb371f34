package org.etatape.simplex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.machine.Processor;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.pivot.Candidate;
import org.etatape.simplex.pivot.Candidates;
import org.etatape.simplex.pivot.DualRatioTest;
import org.etatape.simplex.pivot.EdgeWeights;
import org.etatape.simplex.pivot.Pivot;
import org.etatape.simplex.pivot.PivotRule;
import org.etatape.simplex.pivot.Pivoting;
import org.etatape.simplex.pivot.Shortlist;
import org.etatape.simplex.pivot.Stall;
import org.etatape.simplex.state.Decisions;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;
import org.etatape.simplex.state.Tolerances;
import org.jspecify.annotations.Nullable;

/** Step 6: the dual algorithm seeks a feasible basis, guided by the pseudo-objective. */
public final class DualPhase implements PivotRule {
  /** Giving back can undo progress, so it stops after this many iterations for each variable. */
  private static final int GIVING_BACK_ITERATIONS = 5;

  private final Computer computer;
  private final Point point;
  private final Tolerances tolerances;
  private final Decisions decisions;
  private final Journal journal;
  private final Pivoting pivoting;
  private final PseudoObjective pseudoObjective;
  private final EdgeWeights weights;
  private final DualRatioTest ratioTest;
  private final BoundFlips flips;
  private final Stall stall;
  private final Processor processor;
  private final Basis basis;
  private boolean stalled;
  private @Nullable Ending impasse;

  public DualPhase(
      Computer computer,
      Point point,
      Tolerances tolerances,
      Decisions decisions,
      Journal journal,
      Pivoting pivoting,
      PseudoObjective pseudoObjective,
      EdgeWeights weights,
      DualRatioTest ratioTest,
      BoundFlips flips,
      Stall stall) {
    this.computer = computer;
    this.point = point;
    this.tolerances = tolerances;
    this.decisions = decisions;
    this.journal = journal;
    this.pivoting = pivoting;
    this.pseudoObjective = pseudoObjective;
    this.weights = weights;
    this.ratioTest = ratioTest;
    this.flips = flips;
    this.stall = stall;
    processor = computer.processor();
    basis = point.basis();
  }

  /** Returns empty at a feasible basis, or else the row that cannot be satisfied. */
  Optional<Ending> searchForFeasibleBasis() {
    journal.phase(Phase.DUAL);
    weights.reset(Side.ROWS);
    impasse = null;
    do {
      computer.step("6.1");
    } while (pivoting.iterate(this));
    return Optional.ofNullable(impasse);
  }

  @Override
  public Side side() {
    return Side.ROWS;
  }

  @Override
  public void recomputed() {
    pseudoObjective.mend();
  }

  /** The most infeasible variables, by their edge weights. */
  @Override
  public void nominate(Shortlist shortlist) {
    double tolerance = tolerances.primal();
    boolean bland = stall.callsForBland();
    if (bland) {
      shortlist.keepOne();
    }
    for (int p = 0; p < basis.rows(); p++) {
      int v = basis.basicAt(p);
      double violation = point.violation(v, point.valueAt(p), tolerance);
      if (violation != 0 && shortlist.admits(v)) {
        shortlist.offer(v, bland ? -v : weights.score(v, Math.abs(violation)));
      }
    }
  }

  @Override
  public void examine(Candidate leaving) {
    leaving.setFigure(point.value(leaving.variable()));
    leaving.aim(leaving.figure() < point.lower(leaving.variable()) ? 1 : -1);
  }

  @Override
  public double rate(Candidate leaving) {
    double infeasibility = infeasibility(leaving);
    return infeasibility > tolerances.primal() ? infeasibility : 0;
  }

  @Override
  public Pivot ratioTest(Candidate leaving, WorkVector ratios) {
    return ratioTest.choose(
        leaving.vector(),
        ratios,
        leaving.variable(),
        leaving.direction(),
        infeasibility(leaving),
        stall.callsForBland());
  }

  @Override
  public boolean withoutPartner(Candidate leaving, boolean first) {
    if (!first) {
      return true;
    }
    double infeasibility = infeasibility(leaving);
    if (decisions.decide(tolerances.isExcusable(infeasibility, point.largestValue()))) {
      tolerances.excuse(infeasibility);
      return true;
    }
    impasse =
        new Ending.Impasse(
            leaving.variable(), leaving.direction(), ratioTest.shortfall(), leaving.vector());
    return false;
  }

  /** Step 6.2, for the pseudo-objective: the pivot row transforms it. */
  @Override
  public void updateOwn(Pivot pivot, Candidate leaving, Candidates others) {
    computer.step("6.2");
    int q = basis.position(pivot.partner());
    if (point.gain(pivot.partner()) > 0) {
      point.shiftCost(pivot.partner(), 0);
    }
    stall.note(Math.abs(point.pivotReducedCosts(leaving.vector(), q)) > tolerances.dual() / 100);
    stalled |= stall.callsForPerturbation();
    List<Candidate> moved = new ArrayList<>(others.all());
    if (!others.isEmpty()) {
      moved.add(leaving);
    }
    flips.make(pivot.flips(), moved);
    if (!others.isEmpty()) {
      others.eliminate(leaving.vector(), q, -leaving.direction() * infeasibility(leaving));
    }
  }

  /** Step 6.3. */
  @Override
  public boolean exchanged(Pivot pivot, Candidate leaving) {
    computer.step("6.3");
    boolean early = journal.iterations() < (long) GIVING_BACK_ITERATIONS * point.variables();
    pseudoObjective.giveBack(leaving.vector(), leaving.variable(), early);
    computer.step("6.1");
    return !stall.callsForBland();
  }

  @Override
  public void beforeCrossPass() {
    flips.askForEffect();
  }

  /** Step 6.2, for the right-hand side: the pivot column transforms it. */
  @Override
  public void updateCross(Pivot pivot, WorkVector column) {
    computer.step("6.2");
    flips.applyEffect();
    int leaving = pivot.candidate();
    double bound = pivot.leavesAtUpper() ? point.upper(leaving) : point.lower(leaving);
    double step =
        processor.divide(
            processor.subtract(point.value(leaving), bound),
            column.values[basis.position(leaving)]);
    point.pivotValues(column, pivot.partner(), leaving, step);
  }

  @Override
  public void finished(boolean abandoned) {
    flips.finish(abandoned);
    if (stalled && !abandoned) {
      pseudoObjective.perturb();
    }
    stalled = false;
  }

  private double infeasibility(Candidate leaving) {
    int v = leaving.variable();
    double bound = leaving.direction() > 0 ? point.lower(v) : point.upper(v);
    return leaving.direction()
        * (bound == 0 ? -leaving.figure() : processor.subtract(bound, leaving.figure()));
  }
}
