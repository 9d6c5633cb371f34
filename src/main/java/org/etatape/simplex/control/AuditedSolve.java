package org.etatape.simplex.control;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.etatape.inverse.Side;
import org.etatape.lp.Problem;
import org.etatape.lp.Proof;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.machine.CoreExhausted;
import org.etatape.machine.Overflow;
import org.etatape.machine.Purpose;
import org.etatape.simplex.Ending;
import org.etatape.simplex.control.Examiner.Finding;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.event.ReinversionReason;
import org.etatape.simplex.pivot.IllegalPivot;
import org.etatape.simplex.recovery.CarefulSimplex;
import org.etatape.simplex.recovery.Hint;
import org.etatape.simplex.recovery.Refinement;
import org.etatape.simplex.state.Breakdown;
import org.etatape.simplex.state.Decisions;
import org.etatape.simplex.state.NoVerdict;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the algorithm from outside. A verdict that fails its audit is never returned. The machine
 * goes back to work at its own cost: first by {@link CarefulSimplex} alone, then led by what the
 * exact check finds, and by the ordinary algorithm again if there is far to go.
 */
final class AuditedSolve {
  private static final int MOST_ATTEMPTS = 12;
  private static final int MOST_FAILURES = 4;
  private static final int MOST_CLEAN_UPS = 10;

  private final Program program;
  private final Decisions decisions;
  private final Problem problem;
  private final Examiner examiner;
  private final CarefulSimplex careful;

  /** How many careful iterations are worth making in one attempt. */
  private final int carefulSteps;

  private boolean byForce;

  /** What the last attempt came to; null if it broke down. */
  private @Nullable Witness witness;

  private boolean wasCareful;
  private boolean stagnated;
  private boolean avoidsDual;
  private int failures;
  private String fault = "";

  /** The last answer that held to the tolerance, while the machine tries for an exact one. */
  private @Nullable Relaxation tolerable;

  AuditedSolve(Program program, Scrutiny scrutiny) {
    this.program = program;
    decisions = program.decisions;
    problem = program.model.problem();
    examiner = new Examiner(program, scrutiny);
    careful =
        new CarefulSimplex(
            program.computer,
            program.tableau,
            program.point,
            new Refinement(program.computer, program.tableau, program.point),
            program.reinversions,
            decisions,
            program.journal,
            program.chosen::isDue);
    carefulSteps = 60 + program.point.variables() / 20;
  }

  Verdict solve() {
    Solution solution;
    if (program.model.limitsCross()) {
      program.algorithm.solve();
      solution = Solution.infeasible(problem, new double[problem.rowCount()]).with(Proof.EXACT);
    } else {
      solution = audited(program.algorithm::solve).solution();
    }
    Optional<Relaxation> relaxation = Optional.empty();
    if (solution.status() == Status.INFEASIBLE && program.strategy.forceFeasible()) {
      byForce = true;
      relaxation = Optional.of(audited(this::startForce));
    }
    if (program.chosen.isDue()) {
      throw new IllegalPivot("the solve ends here, so there is no next pivot to choose");
    }
    program.computer.step("9");
    program.journal.phase(Phase.END);
    return new Verdict(solution, relaxation);
  }

  /** Returns a solution that has passed its audit, with the problem that it solves. */
  private Relaxation audited(Supplier<Ending> start) {
    tolerable = null;
    failures = 0;
    attempt(() -> cleanedUp(start.get()));
    wasCareful = false;
    try {
      for (int attempts = 1; ; attempts++) {
        Finding finding = examine();
        if (finding.fault() == null) {
          return Objects.requireNonNull(finding.answer());
        }
        fault = finding.fault();
        tolerable = finding.answer() == null ? tolerable : finding.answer();
        if (failures == MOST_FAILURES || attempts == MOST_ATTEMPTS) {
          break;
        }
        program.journal.remark("the machine goes back to work, because " + fault);
        goBackToWork(finding);
      }
    } catch (CoreExhausted | Overflow e) {
      if (tolerable == null) {
        throw e;
      }
      decisions.goOnAlone();
    }
    if (tolerable == null) {
      throw new NoVerdict(
          Status.LOST_ACCURACY,
          "no answer in "
              + program.computer.processor().format().label()
              + " arithmetic passes its check: "
              + fault);
    }
    return tolerable;
  }

  /** A follower works on while its leader does, and alone if only its own numbers are at fault. */
  private Finding examine() {
    Witness last = witness;
    if (last == null) {
      return new Finding(null, fault, null);
    }
    Finding own = byForce ? examiner.examineForced(last) : examiner.examine(last);
    boolean stands = own.fault() == null;
    if (decisions.decide(stands) == stands) {
      return own;
    } else if (stands) {
      return new Finding(own.answer(), "the leading method's answer failed its check", own.flaw());
    }
    decisions.goOnAloneAfter(program.journal.iterations());
    return own;
  }

  private void goBackToWork(Finding finding) {
    Witness last = witness;
    if (last == null && adjustAfterBreakdown()) {
      attempt(() -> cleanedUp(resumeAfresh()));
      wasCareful = false;
      return;
    }
    // The machine sees most faults for itself once it takes care. It is told of the others.
    Hint own =
        wasCareful && last != null && finding.flaw() != null
            ? examiner.evidence().hint(finding.flaw(), last)
            : Hint.NONE;
    int[] parts = decisions.choose(new int[] {own.entering(), own.leaving(), own.direction()});
    boolean forgives = decisions.decide(finding.flaw() == null && !wasCareful && !byForce);
    boolean dual = decisions.decide(last == null || last.moves.size() <= 1 || wasCareful);
    attempt(
        () ->
            carefully(
                new Hint(parts[0], parts[1], parts[2]), dual, forgives ? examiner.doubt() : 0));
    wasCareful = true;
  }

  /** Changes what the breakdown blames, and says whether the ordinary algorithm goes next. */
  private boolean adjustAfterBreakdown() {
    if (stagnated) {
      if (program.journal.phase() != Phase.DUAL) {
        double largestCost =
            IntStream.range(0, program.point.variables())
                .mapToDouble(v -> Math.abs(program.point.cost(v)))
                .max()
                .orElse(0);
        program.tolerances.loosen(program.point.largestValue(), largestCost);
      }
      avoidsDual = true;
      return true;
    }
    // The careful method is too slow to go far, so a large problem first tries the ordinary again.
    boolean ordinary = wasCareful || (failures == 1 && program.point.variables() > carefulSteps);
    if (ordinary && !avoidsDual) {
      program.tolerances.tighten();
    }
    return ordinary;
  }

  private Witness carefully(Hint hint, boolean dual, double doubt) {
    int dualSteps = byForce ? carefulSteps : dual ? carefulSteps / 2 : 0;
    Optional<Ending> ending = careful.run(hint, carefulSteps, dualSteps, doubt);
    for (int moves = 0;
        byForce && moves < carefulSteps && ending.orElse(null) instanceof Ending.Impasse impasse;
        moves++) {
      program.forcing.relax(impasse);
      ending = careful.run(Hint.NONE, carefulSteps, dualSteps, doubt);
    }
    return new Witness(
        ending.orElseThrow(
            () -> Breakdown.numerical(carefulSteps + " careful iterations did not end")),
        program.point);
  }

  private void attempt(Supplier<Witness> work) {
    try {
      witness = work.get();
    } catch (Breakdown e) {
      stagnated = e.isStagnation();
      witness = null;
      fault = String.valueOf(e.getMessage());
      failures++;
    }
  }

  /** Taking out perturbations can leave the optimum infeasible, so steps 6 to 9 may repeat. */
  private Witness cleanedUp(Ending first) {
    Ending ending = first;
    for (int round = 1; ; round++) {
      Witness found = new Witness(ending, program.point);
      if (found.status == Status.INFEASIBLE) {
        return found;
      }
      program.recomputation.restoreBounds();
      boolean feasible = program.point.infeasibilities(program.tolerances.primal()) == 0;
      if (decisions.decide(feasible || round == MOST_CLEAN_UPS)) {
        return found;
      }
      ending = resume();
    }
  }

  private Ending startForce() {
    if (wasCareful || witness == null) {
      refresh();
    }
    return program.resumeByForce(true);
  }

  private Ending resumeAfresh() {
    refresh();
    return resume();
  }

  private Ending resume() {
    return byForce
        ? program.resumeByForce(false)
        : (avoidsDual ? program.twoPhase : program.algorithm).resume();
  }

  private void refresh() {
    program.tableau.specks().drop(true);
    program.point.restoreBounds();
    program.point.useTrueCosts();
    program.reinversions.request(ReinversionReason.AUDIT);
    if (!program.reinversions.attend(Side.ROWS)) {
      program.recomputation.reducedCosts(Purpose.PRICE);
      program.recomputation.values(Purpose.COLUMN);
    }
  }
}
