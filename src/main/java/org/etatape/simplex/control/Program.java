package org.etatape.simplex.control;

import java.util.Objects;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.lp.Problem;
import org.etatape.machine.Computer;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;
import org.etatape.simplex.Algorithm;
import org.etatape.simplex.ArtificialObjective;
import org.etatape.simplex.ArtificialRemoval;
import org.etatape.simplex.Crash;
import org.etatape.simplex.DualPhase;
import org.etatape.simplex.Ending;
import org.etatape.simplex.Forcing;
import org.etatape.simplex.PrimalAlgorithm;
import org.etatape.simplex.PrimalPhase;
import org.etatape.simplex.PseudoObjective;
import org.etatape.simplex.Setup;
import org.etatape.simplex.Simplex;
import org.etatape.simplex.TwoPhaseSimplex;
import org.etatape.simplex.classic.ClassicPrimal;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.pivot.ChosenPivots;
import org.etatape.simplex.pivot.DualRatioTest;
import org.etatape.simplex.pivot.EdgeWeights;
import org.etatape.simplex.pivot.PivotCheck;
import org.etatape.simplex.pivot.Pivoting;
import org.etatape.simplex.pivot.PrimalRatioTest;
import org.etatape.simplex.pivot.Reinversions;
import org.etatape.simplex.pivot.Selection;
import org.etatape.simplex.pivot.Stall;
import org.etatape.simplex.state.Decisions;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Model;
import org.etatape.simplex.state.Point;
import org.etatape.simplex.state.Recomputation;
import org.etatape.simplex.state.Strategy;
import org.etatape.simplex.state.Tolerances;
import org.jspecify.annotations.Nullable;

/** Puts the parts of one solve together, which mounts the tapes and lays out core. */
public final class Program {
  final Computer computer;
  final Strategy strategy;
  final Decisions decisions;
  final Tolerances tolerances;
  final Model model;
  final Tableau tableau;
  final Point point;
  final Recomputation recomputation;
  final Journal journal;
  final Reinversions reinversions;
  final ChosenPivots chosen;
  final Forcing forcing;
  final Algorithm algorithm;

  /** The paper's algorithm, if it is the method or is needed for force. */
  private final @Nullable Simplex simplex;

  private final ArtificialObjective artificialObjective;

  public Program(Problem problem, Computer computer, Strategy strategy, Decisions decisions) {
    this.computer = computer;
    this.strategy = strategy;
    this.decisions = decisions;
    Processor processor = computer.processor();
    tolerances = new Tolerances(processor.format());
    model = new Model(problem, processor, !strategy.textbook());
    tableau =
        new Tableau(computer, model, strategy.rowSource(), strategy.blocking(), strategy.restart());
    point = new Point(computer, tableau.basis());
    recomputation = new Recomputation(processor, tableau, point);
    journal = new Journal(computer, model, tableau, point, tolerances, strategy);
    reinversions =
        new Reinversions(
            computer, tableau, point, recomputation, tolerances, strategy, decisions, journal);
    forcing = new Forcing(computer, model, point, recomputation, tolerances, decisions, journal);
    artificialObjective =
        new ArtificialObjective(
            processor, tableau, point, tolerances, recomputation.vector(Side.ROWS));

    boolean dualFirst = !strategy.classic() && !strategy.artificialPhaseOne();
    boolean needsDual = dualFirst || strategy.forceFeasible();
    EdgeWeights weights =
        strategy.classic() && !needsDual
            ? null
            : new EdgeWeights(computer, tableau, strategy.pricing());
    PrimalRatioTest primalTest = new PrimalRatioTest(computer, point, tolerances);
    DualRatioTest dualTest =
        needsDual ? new DualRatioTest(computer, point, tolerances, strategy) : null;
    chosen =
        new ChosenPivots(
            strategy.chosenPivots(),
            point,
            tolerances,
            journal,
            new ChosenPivots.RatioTests(primalTest, dualTest));
    PrimalAlgorithm.Pivots pivots =
        strategy.classic()
            ? new ClassicPrimal(
                computer,
                tableau,
                point,
                recomputation,
                tolerances,
                strategy,
                journal,
                reinversions,
                check(),
                primalTest)
            : new PrimalPhase(
                computer,
                point,
                tolerances,
                strategy,
                decisions,
                journal,
                pivoting(),
                artificialObjective,
                Objects.requireNonNull(weights),
                primalTest);
    PrimalAlgorithm primal =
        new PrimalAlgorithm(computer, point, tolerances, decisions, journal, pivots);
    Crash crash = new Crash(computer, tableau, point, reinversions, strategy.crash());
    Setup setup =
        new Setup(
            computer, model, tableau, point, recomputation, tolerances, decisions, journal, crash);
    simplex =
        dualTest == null ? null : simplex(setup, primal, Objects.requireNonNull(weights), dualTest);
    algorithm = dualFirst ? Objects.requireNonNull(simplex) : new TwoPhaseSimplex(setup, primal);
  }

  /**
   * Runs the algorithm, and audits its verdict.
   *
   * @throws NoVerdict at a limit, or when accuracy is lost
   */
  public Verdict solve() {
    return new AuditedSolve(this).solve();
  }

  public Phase phase() {
    return journal.phase();
  }

  public long iterations() {
    return journal.iterations();
  }

  public int reinversions() {
    return reinversions.count();
  }

  /** How often the artificial objective has needed a transformation of its own. */
  public long extraTransformations() {
    return artificialObjective.extraTransformations();
  }

  public int buffers() {
    return tableau.bufferCount();
  }

  /**
   * Force works through the dual algorithm, so a two-phase method first finds its reduced costs.
   */
  Ending resumeByForce(boolean afresh) {
    if (algorithm instanceof TwoPhaseSimplex) {
      computer.step("4.3");
      point.useTrueCosts();
      recomputation.reducedCosts(Purpose.PRICE);
    }
    return Objects.requireNonNull(simplex).resumeByForce(forcing, afresh);
  }

  private Simplex simplex(
      Setup setup, PrimalAlgorithm primal, EdgeWeights weights, DualRatioTest test) {
    PseudoObjective objective = new PseudoObjective(computer, point, tolerances, strategy);
    Stall stall = new Stall(point.variables(), !strategy.textbook());
    return new Simplex(
        setup,
        objective,
        new DualPhase(
            computer,
            tableau,
            point,
            tolerances,
            decisions,
            journal,
            pivoting(),
            objective,
            weights,
            test,
            stall),
        new ArtificialRemoval(computer, point, journal, pivoting(), objective, test),
        primal);
  }

  private Pivoting pivoting() {
    PivotCheck check = check();
    return new Pivoting(
        computer,
        tableau,
        point,
        recomputation,
        new Selection(check, chosen, decisions),
        check,
        reinversions,
        journal);
  }

  private PivotCheck check() {
    return new PivotCheck(
        computer.processor(), tableau, reinversions, tolerances, decisions, journal);
  }
}
