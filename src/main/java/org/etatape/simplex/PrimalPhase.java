package org.etatape.simplex;

import java.util.function.IntPredicate;
import org.etatape.inverse.Side;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.machine.Purpose;
import org.etatape.simplex.pivot.EdgeWeights;
import org.etatape.simplex.pivot.Pivot;
import org.etatape.simplex.pivot.PivotRule;
import org.etatape.simplex.pivot.Pivoting;
import org.etatape.simplex.pivot.PrimalRatioTest;
import org.etatape.simplex.pivot.Stall;
import org.etatape.simplex.state.Decisions;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;
import org.etatape.simplex.state.Strategy;
import org.etatape.simplex.state.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The paper's primal pivots. Each iteration finds the pivot column and the pivot row, and the row
 * keeps the reduced costs up to date, as in steps 6.1 and 6.2.
 */
public final class PrimalPhase implements PrimalAlgorithm.Pivots, PivotRule {
  private final Computer computer;
  private final Point point;
  private final Tolerances tolerances;
  private final Strategy strategy;
  private final Decisions decisions;
  private final Journal journal;
  private final Pivoting pivoting;
  private final ArtificialObjective artificialObjective;
  private final EdgeWeights weights;
  private final PrimalRatioTest ratioTest;
  private final Stall stall;
  private boolean phaseOne;
  private Ending ending = new Ending.Optimum();

  public PrimalPhase(
      Computer computer,
      Point point,
      Tolerances tolerances,
      Strategy strategy,
      Decisions decisions,
      Journal journal,
      Pivoting pivoting,
      ArtificialObjective artificialObjective,
      EdgeWeights weights,
      PrimalRatioTest ratioTest) {
    this.computer = computer;
    this.point = point;
    this.tolerances = tolerances;
    this.strategy = strategy;
    this.decisions = decisions;
    this.journal = journal;
    this.pivoting = pivoting;
    this.artificialObjective = artificialObjective;
    this.weights = weights;
    this.ratioTest = ratioTest;
    stall = new Stall(point.variables(), !strategy.textbook());
  }

  @Override
  public Ending improve(boolean phaseOne) {
    this.phaseOne = phaseOne;
    ending = new Ending.Optimum();
    weights.reset(true);
    pivoting.priceAfresh();
    journal.vertex();
    while (pivoting.iterate(this)) {}
    return ending;
  }

  @Override
  public Side side() {
    return Side.COLUMNS;
  }

  @Override
  public void recomputed() {
    if (phaseOne) {
      artificialObjective.update();
    }
  }

  /** The variable that lowers the objective fastest, by its edge weight. */
  @Override
  public int chooseCandidate(IntPredicate setAside) {
    double tolerance = tolerances.dual();
    boolean bland = stall.callsForBland();
    int best = -1;
    double bestScore = Double.NEGATIVE_INFINITY;
    for (int v = 0; v < point.variables(); v++) {
      double gain = point.gain(v);
      if (gain > tolerance && !setAside.test(v)) {
        double score = bland ? -v : weights.score(v, gain);
        if (score > bestScore) {
          best = v;
          bestScore = score;
        }
      }
    }
    return best;
  }

  @Override
  public int direction(int entering) {
    return point.reducedCost(entering) < 0 ? 1 : -1;
  }

  @Override
  public @Nullable Pivot ratioTest(
      int entering, int direction, WorkVector column, boolean settled) {
    if (!strategy.textbook()) {
      point.setReducedCost(entering, point.reducedCostFrom(column, entering));
    }
    if (settled || -direction * point.reducedCost(entering) > tolerances.dual()) {
      Pivot pivot = ratioTest.choose(column, entering, direction, phaseOne, stall.callsForBland());
      // A sum of infeasibilities cannot fall for ever, so such a slope is rounding error.
      if (settled || !phaseOne || pivot.partner() != Pivot.NO_PARTNER) {
        return pivot;
      }
    }
    point.setReducedCost(entering, 0);
    return null;
  }

  @Override
  public boolean withoutPartner(Pivot pivot, WorkVector column, Runnable park) {
    if (pivot.partner() == Pivot.NO_PARTNER) {
      ending = new Ending.Ray(pivot.candidate(), pivot.direction(), column);
      return false;
    }
    park.run();
    computer.begin(Purpose.PIVOT);
    stall.note(ratioTest.move(column, pivot) > tolerances.primal());
    journal.boundFlip(pivot.candidate(), column);
    pivoted();
    return true;
  }

  @Override
  public void addRiders(Pivot pivot, WorkVector column) {
    weights.measure(column);
  }

  @Override
  public void update(Pivot pivot, WorkVector column, WorkVector row) {
    computer.begin(Purpose.PIVOT);
    weights.update(pivot.candidate(), pivot.partner(), row);
    point.pivotReducedCosts(row, pivot.candidate(), pivot.partner());
    stall.note(ratioTest.move(column, pivot) > tolerances.primal());
  }

  @Override
  public void pivoted() {
    if (decisions.decide(stall.callsForPerturbation())) {
      point.perturbBounds(tolerances.widening());
    }
    recomputed();
  }
}
