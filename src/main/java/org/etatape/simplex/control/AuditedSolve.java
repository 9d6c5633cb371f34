package org.etatape.simplex.control;

import java.util.List;
import java.util.Optional;
import org.etatape.inverse.Side;
import org.etatape.lp.Audit;
import org.etatape.lp.Problem;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.machine.Purpose;
import org.etatape.simplex.Ending;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.event.ReinversionReason;
import org.etatape.simplex.pivot.IllegalPivot;
import org.etatape.simplex.state.NoVerdict;

/**
 * Wraps the algorithm from outside. A verdict that fails its audit is never returned. The machine
 * is sent back to work with fresh files and tighter tolerances, at its own cost, and after a few
 * failures the solve gives up.
 */
final class AuditedSolve {
  private static final int MOST_AUDITS = 5;
  private static final int MOST_CLEAN_UPS = 10;

  private final Program program;
  private final Problem problem;
  private final Audit audit;
  private final Evidence evidence;

  AuditedSolve(Program program) {
    this.program = program;
    problem = program.model.problem();
    audit = Audit.forRoundoff(program.computer.processor().format().unitRoundoff());
    evidence = new Evidence(program.model, program.point, audit);
  }

  Verdict solve() {
    Ending ending = program.algorithm.solve();
    Solution solution =
        ending instanceof Ending.CrossedLimits
            ? Solution.infeasible(problem, new double[problem.rowCount()])
            : audited(ending, false).solution();
    Optional<Relaxation> relaxation = Optional.empty();
    if (solution.status() == Status.INFEASIBLE && program.strategy.forceFeasible()) {
      relaxation = Optional.of(audited(program.resumeByForce(true), true));
    }
    if (program.chosen.isDue()) {
      throw new IllegalPivot("the solve ends here, so there is no next pivot to choose");
    }
    program.computer.step("9");
    program.journal.phase(Phase.END);
    return new Verdict(solution, relaxation);
  }

  /** Returns a solution that has passed its audit, with the problem that it solves. */
  private Relaxation audited(Ending first, boolean byForce) {
    Ending ending = first;
    for (int audits = 1; ; audits++) {
      Relaxation attempt = cleanedUp(ending, byForce);
      Optional<String> fault = audit.fault(attempt.problem(), attempt.solution());
      if (program.decisions.decide(fault.isEmpty())) {
        return fault.isEmpty() ? attempt : recomputed(attempt, fault.get());
      } else if (audits == MOST_AUDITS) {
        throw lostAccuracy(fault.orElse("the leading method's answer failed"));
      }
      program.journal.remark("the audit failed, so the solve goes on: " + fault.orElse("as led"));
      // A failed proof of infeasibility may be rounding error, which tighter bounds would magnify.
      program.tolerances.tighten(attempt.solution().status() != Status.INFEASIBLE);
      program.point.restoreBounds();
      refresh();
      ending = resume(byForce);
    }
  }

  /** Taking out perturbations can leave the optimum infeasible, so steps 6 to 9 may repeat. */
  private Relaxation cleanedUp(Ending first, boolean byForce) {
    Ending ending = first;
    for (int round = 1; ; round++) {
      Optional<Solution> contradiction = evidence.infeasible(ending);
      if (contradiction.isPresent()) {
        return new Relaxation(List.of(), problem, contradiction.get());
      }
      Solution direction =
          ending instanceof Ending.Ray ray ? evidence.unbounded(problem, ray) : null;
      program.recomputation.restoreBounds();
      boolean feasible = program.point.infeasibilities(program.tolerances.primal()) == 0;
      if (program.decisions.decide(feasible || round == MOST_CLEAN_UPS)) {
        Solution point = evidence.optimum(problem);
        List<Relaxation.Move> moves = byForce ? program.forcing.moves(point) : List.of();
        Problem solved = moves.isEmpty() ? problem : Relaxation.apply(problem, moves);
        Solution solution = moves.isEmpty() ? point : evidence.optimum(solved);
        return new Relaxation(
            moves,
            solved,
            direction == null
                ? solution
                : Solution.unbounded(solved, point.values(), direction.ray()));
      }
      ending = resume(byForce);
    }
  }

  private Ending resume(boolean byForce) {
    return byForce ? program.resumeByForce(false) : program.algorithm.resume();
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
    program.reinversions.request(ReinversionReason.AUDIT);
    if (!program.reinversions.attend(Side.ROWS)) {
      program.recomputation.reducedCosts(Purpose.PRICE);
      program.recomputation.values(Purpose.COLUMN);
    }
  }

  private NoVerdict lostAccuracy(String fault) {
    return new NoVerdict(
        Status.LOST_ACCURACY,
        "the answer in "
            + program.computer.processor().format().label()
            + " arithmetic fails its check: "
            + fault);
  }
}
