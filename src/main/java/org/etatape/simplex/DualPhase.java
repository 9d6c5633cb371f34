package org.etatape.simplex;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.Transformation;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.pivot.DualRatioTest;
import org.etatape.simplex.pivot.EdgeWeights;
import org.etatape.simplex.pivot.Pivot;
import org.etatape.simplex.pivot.PivotRule;
import org.etatape.simplex.pivot.Pivoting;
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
  private final Processor processor;
  private final Tableau tableau;
  private final Point point;
  private final Basis basis;
  private final Tolerances tolerances;
  private final Decisions decisions;
  private final Journal journal;
  private final Pivoting pivoting;
  private final PseudoObjective pseudoObjective;
  private final EdgeWeights weights;
  private final DualRatioTest ratioTest;
  private final Stall stall;
  private final WorkVector flipColumn;
  private @Nullable Ending impasse;

  public DualPhase(
      Computer computer,
      Tableau tableau,
      Point point,
      Tolerances tolerances,
      Decisions decisions,
      Journal journal,
      Pivoting pivoting,
      PseudoObjective pseudoObjective,
      EdgeWeights weights,
      DualRatioTest ratioTest,
      Stall stall) {
    this.computer = computer;
    this.tableau = tableau;
    this.point = point;
    this.tolerances = tolerances;
    this.decisions = decisions;
    this.journal = journal;
    this.pivoting = pivoting;
    this.pseudoObjective = pseudoObjective;
    this.weights = weights;
    this.ratioTest = ratioTest;
    this.stall = stall;
    processor = computer.processor();
    basis = point.basis();
    flipColumn = tableau.newVector(Side.COLUMNS, "bound flips");
  }

  /** Returns empty at a feasible basis, or else the row that cannot be satisfied. */
  Optional<Ending> searchForFeasibleBasis() {
    journal.phase(Phase.DUAL);
    weights.reset(false);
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

  /** The most infeasible variable, by its edge weight. */
  @Override
  public int chooseCandidate(IntPredicate setAside) {
    double tolerance = tolerances.primal();
    boolean bland = stall.callsForBland();
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int p = 0; p < basis.rows(); p++) {
      int v = basis.basicAt(p);
      if (point.isInfeasible(v, tolerance) && !setAside.test(v)) {
        double score = bland ? -v : weights.score(v, infeasibility(v, direction(v)));
        if (score > bestScore) {
          best = v;
          bestScore = score;
        }
      }
    }
    return best;
  }

  @Override
  public int direction(int leaving) {
    return point.value(leaving) < point.lower(leaving) ? 1 : -1;
  }

  @Override
  public Pivot ratioTest(int leaving, int direction, WorkVector row, boolean settled) {
    return ratioTest.choose(
        row, leaving, direction, infeasibility(leaving, direction), stall.callsForBland());
  }

  @Override
  public boolean withoutPartner(Pivot pivot, WorkVector row, Runnable park) {
    park.run();
    double infeasibility = infeasibility(pivot.candidate(), pivot.direction());
    if (decisions.decide(tolerances.isExcusable(infeasibility, point.largestValue()))) {
      tolerances.excuse(infeasibility(pivot.candidate(), pivot.direction()));
      return true;
    }
    impasse = new Ending.Impasse(pivot.candidate(), pivot.direction(), ratioTest.shortfall(), row);
    return false;
  }

  /** The pass over η that finds the pivot column also finds the effect of the flips. */
  @Override
  public void addRiders(Pivot pivot, WorkVector row) {
    if (pivot.flips().length > 0) {
      Transformation columns = tableau.transformation(Side.COLUMNS);
      columns.combination(flipColumn);
      for (int v : pivot.flips()) {
        double target = point.stand(v) == Point.AT_LOWER ? point.upper(v) : point.lower(v);
        columns.add(v, processor.subtract(target, point.value(v)));
      }
    }
    weights.measure(row);
  }

  /** Steps 6.2 and 6.3. */
  @Override
  public void update(Pivot pivot, WorkVector column, WorkVector row) {
    int leaving = pivot.candidate();
    int entering = pivot.partner();
    computer.step("6.2");
    computer.begin(Purpose.PIVOT);
    weights.update(leaving, entering, column);
    if (point.gain(entering) > 0) {
      point.shiftCost(entering, 0);
    }
    point.pivotReducedCosts(row, entering, leaving);
    stall.note(Math.abs(point.reducedCost(leaving)) > tolerances.dual() / 100);
    moveVariables(pivot, column);
    computer.step("6.3");
    pseudoObjective.giveBack(
        row, journal.iterations() < (long) GIVING_BACK_ITERATIONS * point.variables());
  }

  @Override
  public void pivoted() {
    if (stall.callsForPerturbation()) {
      pseudoObjective.perturb();
    }
  }

  private void moveVariables(Pivot pivot, WorkVector column) {
    if (pivot.flips().length > 0) {
      point.moveBasics(flipColumn, 1);
      for (int v : pivot.flips()) {
        point.place(v, point.stand(v) == Point.AT_LOWER);
      }
    }
    int leaving = pivot.candidate();
    double excess = -pivot.direction() * infeasibility(leaving, pivot.direction());
    double step = processor.divide(excess, column.values[basis.position(leaving)]);
    point.moveBasics(column, step);
    point.advance(pivot.partner(), step);
    point.place(leaving, pivot.leavesAtUpper());
  }

  private double infeasibility(int v, int direction) {
    double bound = direction > 0 ? point.lower(v) : point.upper(v);
    return direction * processor.subtract(bound, point.value(v));
  }
}
