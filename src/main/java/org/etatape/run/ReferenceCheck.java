package org.etatape.run;

import org.etatape.lp.Audit;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.machine.NumberFormat;

/**
 * The second audit of a solve in short arithmetic. The first must allow for that arithmetic's
 * rounding, and a problem can be infeasible by less than the allowance. So the verdict must also
 * match an audited one in ieee64. That solve is outside the simulation, and is not charged.
 */
final class ReferenceCheck {
  private ReferenceCheck() {}

  static Outcome confirmed(Problem problem, Settings settings, Outcome outcome) {
    NumberFormat format = settings.effectiveMachine().arithmetic();
    if (format == NumberFormat.IEEE64 || outcome.solution().isEmpty()) {
      return outcome;
    }
    Result reference =
        Solver.solve(
            problem,
            Settings.standard().with(Setting.TIME_LIMIT, settings.get(Setting.TIME_LIMIT)));
    String prefix = format.label() + " arithmetic cannot carry this problem: ";
    if (!reference.status().isVerdict()) {
      return outcome.withoutVerdict(
          reference.status(), "the verdict could not be confirmed: " + reference.message());
    } else if (reference.status() != outcome.status()) {
      return outcome.withoutVerdict(
          Status.LOST_ACCURACY, prefix + "its verdict differs from the one in ieee64");
    }
    double error = Math.abs(outcome.solution().get().objective() - reference.objective());
    double tolerance = Audit.forRoundoff(format.unitRoundoff()).tolerance();
    return error > tolerance * Math.max(1, Math.abs(reference.objective()))
        ? outcome.withoutVerdict(
            Status.LOST_ACCURACY, prefix + "its optimum is too far from the one in ieee64")
        : outcome;
  }
}
