package org.etatape.simplex;

import org.etatape.inverse.Basis;
import org.etatape.inverse.Side;
import org.etatape.inverse.WorkVector;
import org.etatape.simplex.pivot.Candidate;
import org.etatape.simplex.pivot.Candidates;
import org.etatape.simplex.pivot.EdgeWeights;
import org.etatape.simplex.pivot.Pivot;
import org.etatape.simplex.pivot.PivotRule;
import org.etatape.simplex.pivot.Pivoting;
import org.etatape.simplex.pivot.PrimalRatioTest;
import org.etatape.simplex.pivot.Shortlist;
import org.etatape.simplex.pivot.Stall;
import org.etatape.simplex.state.Decisions;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;
import org.etatape.simplex.state.Strategy;
import org.etatape.simplex.state.Tolerances;

/**
 * The paper's primal pivots. Each iteration finds the pivot column and the pivot row, and the row
 * keeps the reduced costs up to date, as in steps 6.1 and 6.2.
 */
public final class PrimalPhase implements PrimalAlgorithm.Pivots, PivotRule {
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
  private boolean stalled;
  private boolean atFirstBasis = true;
  private Ending ending = new Ending.Optimum();

  public PrimalPhase(
      Point point,
      Tolerances tolerances,
      Strategy strategy,
      Decisions decisions,
      Journal journal,
      Pivoting pivoting,
      ArtificialObjective artificialObjective,
      EdgeWeights weights,
      PrimalRatioTest ratioTest) {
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
    weights.reset(Side.COLUMNS);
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

  /** The variables that lower the objective fastest, by their edge weights. */
  @Override
  public void nominate(Shortlist shortlist) {
    double tolerance = tolerances.dual();
    boolean bland = stall.callsForBland();
    if (bland) {
      shortlist.keepOne();
    }
    Basis basis = point.basis();
    for (int q = 0; q < basis.columns(); q++) {
      int v = basis.nonbasicAt(q);
      double gain = point.gain(v, point.reducedCostAt(q));
      if (gain > tolerance && shortlist.admits(v)) {
        shortlist.offer(v, bland ? -v : weights.score(v, gain));
      }
    }
  }

  /**
   * The column gives a better reduced cost, and may show that the variable only seemed attractive.
   */
  @Override
  public void examine(Candidate entering) {
    int v = entering.variable();
    entering.aim(point.reducedCost(v) < 0 ? 1 : -1);
    entering.setFigure(
        strategy.textbook() ? point.reducedCost(v) : point.reducedCostFrom(entering.vector(), v));
    point.setReducedCost(v, rate(entering) > 0 || decisions.follows() ? entering.figure() : 0);
  }

  @Override
  public double rate(Candidate entering) {
    return entering.gain(tolerances.dual());
  }

  @Override
  public Pivot ratioTest(Candidate entering, WorkVector ratios) {
    Pivot pivot = ratioTest.choose(entering, ratios, phaseOne, stall.callsForBland());
    // A sum of infeasibilities cannot fall for ever, so such a slope is rounding error.
    if (phaseOne && pivot.partner() == Pivot.NO_PARTNER) {
      if (atFirstBasis && !decisions.follows()) {
        point.setReducedCost(entering.variable(), 0);
      }
      return Pivot.dropping(entering);
    }
    return pivot;
  }

  @Override
  public boolean withoutPartner(Candidate entering, boolean first) {
    if (first) {
      ending = new Ending.Ray(entering.variable(), entering.direction(), entering.vector());
    }
    return !first;
  }

  /** The pivot column transforms the right-hand side. */
  @Override
  public void updateOwn(Pivot pivot, Candidate entering, Candidates others) {
    atFirstBasis = false;
    stall.note(ratioTest.move(entering.vector(), pivot) > tolerances.primal());
    stalled |= stall.callsForPerturbation();
    if (pivot.partner() != Pivot.BOUND_FLIP) {
      others.eliminate(
          entering.vector(), point.basis().position(pivot.partner()), entering.figure());
    }
  }

  /** A change in the artificial objective needs a transformation, and so ends the batch. */
  @Override
  public boolean exchanged(Pivot pivot, Candidate entering) {
    return strategy.batch() > 1
        && !stall.callsForBland()
        && (!phaseOne || artificialObjective.holds());
  }

  /** The pivot row transforms the objective. */
  @Override
  public void updateCross(Pivot pivot, WorkVector row) {
    point.pivotReducedCosts(row, point.basis().position(pivot.candidate()));
  }

  @Override
  public void finished(boolean abandoned) {
    if (!abandoned) {
      if (decisions.decide(stalled)) {
        point.perturbBounds(tolerances.widening());
      }
      recomputed();
    }
    stalled = false;
    atFirstBasis = true;
  }
}
