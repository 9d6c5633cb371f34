package org.etatape.simplex;

import java.util.List;
import java.util.Optional;
import org.etatape.lp.Audit;
import org.etatape.lp.Problem;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.machine.Computer;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.event.ReinversionReason;
import org.etatape.simplex.state.Model;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm of the paper's section 5, in outline.
 *
 * <table>
 *   <caption>Where each step is</caption>
 *   <tr><td>1, 2<td>{@link Model}
 *   <tr><td>3, 4.1, 4.2, 5<td>{@link Setup}
 *   <tr><td>4.3, 6.3<td>{@link PseudoObjective}
 *   <tr><td>6.1, 6.2<td>{@link DualPhase}
 *   <tr><td>7<td>{@link Forcing}, {@link ArtificialRemoval}
 *   <tr><td>8, 9<td>{@link PrimalPhase}, {@link Evidence}
 * </table>
 *
 * <p>A verdict that fails its audit is never returned. The machine is sent back to work with fresh
 * files and tighter tolerances, at its own cost, and after a few failures the solve gives up.
 */
public final class Simplex {
  private static final int MOST_AUDITS = 5;
  private static final int MOST_CLEAN_UPS = 10;

  /** Step 6 and what goes with it, which a method with an artificial objective can do without. */
  private record Dual(PseudoObjective objective, DualRatioTest ratioTest, DualPhase phase) {}

  private final Job job;
  private final Problem problem;
  private final Audit audit;
  private final Evidence evidence;
  private final Forcing forcing;
  private final PrimalAlgorithm primal;
  private final @Nullable Dual dual;
  private final boolean dualFirst;
  private boolean firstRound = true;

  /** Mounts the tapes and lays out core. */
  public Simplex(Problem problem, Computer computer, Strategy strategy, Pilot pilot) {
    this.problem = problem;
    job = new Job(problem, computer, strategy, pilot);
    audit = Audit.forRoundoff(computer.processor().format().unitRoundoff());
    evidence = new Evidence(job, audit);
    forcing = new Forcing(job);
    dualFirst = !strategy.classic() && !strategy.artificialPhaseOne();
    if (strategy.classic()) {
      primal = new ClassicPrimal(job);
      dual = strategy.forceFeasible() ? dual(job, new EdgeWeights(job)) : null;
    } else {
      EdgeWeights weights = new EdgeWeights(job);
      primal = new PrimalPhase(job, weights);
      dual = dualFirst || strategy.forceFeasible() ? dual(job, weights) : null;
    }
  }

  /**
   * Runs steps 1 to 9.
   *
   * @throws NoVerdict at a limit, or when accuracy is lost
   */
  public Verdict solve() {
    setUp();
    Solution solution =
        forcing.limitsCross()
            ? Solution.infeasible(problem, new double[problem.rowCount()])
            : audited(false).solution();
    Optional<Relaxation> relaxation = Optional.empty();
    if (solution.status() == Status.INFEASIBLE && job.strategy.forceFeasible()) {
      firstRound = true;
      relaxation = Optional.of(audited(true));
    }
    Referee.refuseChoice(job, "the solve ends here, so there is no next pivot to choose");
    job.computer.step("9");
    job.journal.phase(Phase.END);
    return new Verdict(solution, relaxation);
  }

  /** Runs steps 1 to 5 only. */
  public void setUp() {
    Setup.run(job, dualFirst && dual != null ? dual.objective : null);
  }

  public long iterations() {
    return job.journal.iterations();
  }

  public int reinversions() {
    return job.reinversions.count();
  }

  public long extraTransformations() {
    return primal.extraTransformations();
  }

  public int buffers() {
    return job.tableau.bufferCount();
  }

  private static Dual dual(Job job, EdgeWeights weights) {
    PseudoObjective objective = new PseudoObjective(job);
    DualRatioTest ratioTest = new DualRatioTest(job);
    return new Dual(objective, ratioTest, new DualPhase(job, objective, weights, ratioTest));
  }

  /** Returns a solution that has passed its audit, with the problem that it solves. */
  private Relaxation audited(boolean byForce) {
    for (int audits = 1; ; audits++) {
      Relaxation attempt = attempt(byForce);
      Optional<String> fault = audit.fault(attempt.problem(), attempt.solution());
      if (job.pilot.decide(fault.isEmpty())) {
        return fault.isEmpty() ? attempt : recomputed(attempt, fault.get());
      } else if (audits == MOST_AUDITS) {
        throw lostAccuracy(fault.orElse("the leading method's answer failed"));
      }
      job.journal.remark("the audit failed, so the solve goes on: " + fault.orElse("as led"));
      // A failed proof of infeasibility may be rounding error, which tighter bounds would magnify.
      job.tolerances.tighten(attempt.solution().status() != Status.INFEASIBLE);
      job.point.restoreBounds();
      refresh();
    }
  }

  /**
   * For a follower, whose basis is right if its leader's is, and whose numbers may have drifted.
   */
  private Relaxation recomputed(Relaxation attempt, String fault) {
    if (attempt.solution().status() != Status.OPTIMAL) {
      throw lostAccuracy(fault);
    }
    refresh();
    Solution solution = evidence.optimum(attempt.problem());
    if (audit.fault(attempt.problem(), solution).isPresent()) {
      throw lostAccuracy(fault);
    }
    return new Relaxation(attempt.moves(), attempt.problem(), solution);
  }

  private void refresh() {
    job.reinversions.request(ReinversionReason.AUDIT);
    if (!job.reinversions.attend(true)) {
      job.point.computeReducedCosts(job.row, Purpose.PRICE);
      job.point.computeValues(job.column, Purpose.COLUMN);
    }
  }

  /**
   * Steps 6 to 9. Taking out perturbations can leave the optimum infeasible, so they may repeat.
   */
  private Relaxation attempt(boolean byForce) {
    for (int round = 1; ; round++) {
      Optional<Solution> contradiction = findFeasibleBasis(byForce);
      firstRound = false;
      if (contradiction.isPresent()) {
        return new Relaxation(List.of(), problem, contradiction.get());
      }
      Optional<Ray> ray = primal.optimize();
      Solution direction = ray.isEmpty() ? null : evidence.unbounded(problem, ray.get());
      if (job.point.restoreBounds()) {
        job.point.computeValues(job.column, Purpose.COLUMN);
        job.tableau.parkColumns(true);
      }
      boolean feasible = job.point.infeasibilities(job.tolerances.primal) == 0;
      if (job.pilot.decide(feasible || round == MOST_CLEAN_UPS)) {
        Solution point = evidence.optimum(problem);
        List<Relaxation.Move> moves = byForce ? forcing.moves(point) : List.of();
        Problem solved = moves.isEmpty() ? problem : Relaxation.apply(problem, moves);
        Solution solution = moves.isEmpty() ? point : evidence.optimum(solved);
        return new Relaxation(
            moves,
            solved,
            direction == null
                ? solution
                : Solution.unbounded(solved, point.values(), direction.ray()));
      }
    }
  }

  /** Steps 6 and 7, or a first phase with an artificial objective. Returns any proof against. */
  private Optional<Solution> findFeasibleBasis(boolean byForce) {
    if (dual == null || !(dualFirst || byForce)) {
      return primal.findFeasibleBasis()
          ? Optional.empty()
          : Optional.of(evidence.infeasibleAfterPhaseOne());
    }
    if (byForce || !firstRound) {
      job.computer.step("4.3");
      if (!dualFirst) {
        System.arraycopy(job.point.trueCost, 0, job.point.cost, 0, job.point.cost.length);
        job.point.computeReducedCosts(job.row, Purpose.PRICE);
      }
      dual.objective.prepare(false);
    }
    for (Optional<Impasse> impasse = dual.phase.run();
        impasse.isPresent();
        impasse = dual.phase.run()) {
      if (!byForce) {
        return Optional.of(evidence.infeasible(impasse.get()));
      }
      forcing.relax(impasse.get());
      dual.objective.mend();
    }
    if (firstRound) {
      ArtificialRemoval.run(job, dual.ratioTest, dual.objective);
    }
    return Optional.empty();
  }

  private NoVerdict lostAccuracy(String fault) {
    return new NoVerdict(
        Status.LOST_ACCURACY,
        "the answer in "
            + job.processor.format().label()
            + " arithmetic fails its check: "
            + fault);
  }
}
