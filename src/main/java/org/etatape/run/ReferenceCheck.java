package org.etatape.run;

import java.util.Optional;
import org.etatape.lp.Audit;
import org.etatape.lp.Problem;
import org.etatape.lp.Solution;
import org.etatape.machine.NumberFormat;
import org.etatape.simplex.state.NoVerdict;
import org.jspecify.annotations.Nullable;

/**
 * The second opinion on a solve in short arithmetic. The audit must allow for that arithmetic's
 * rounding, and a problem can be infeasible by less than the allowance. So a verdict with no exact
 * proof must also match an audited one in ieee64. That solve is outside the simulation, and is not
 * charged.
 */
final class ReferenceCheck {
  private final Problem problem;
  private final Settings settings;
  private @Nullable Solution reference;

  ReferenceCheck(Problem problem, Settings settings) {
    this.problem = problem;
    this.settings = settings;
  }

  Optional<String> fault(Solution solution) {
    NumberFormat format = settings.effectiveMachine().arithmetic();
    if (format == NumberFormat.IEEE64) {
      return Optional.empty();
    } else if (reference().status() != solution.status()) {
      return Optional.of("the verdict differs from the one in ieee64");
    }
    return Audit.forRoundoff(format.unitRoundoff()).agree(problem, solution, reference())
        ? Optional.empty()
        : Optional.of("the optimum is too far from the one in ieee64");
  }

  private Solution reference() {
    if (reference == null) {
      Result result =
          Solver.solve(
              problem,
              Settings.standard().with(Setting.TIME_LIMIT, settings.get(Setting.TIME_LIMIT)));
      reference =
          result
              .solution()
              .orElseThrow(
                  () ->
                      new NoVerdict(
                          result.status(),
                          "the verdict could not be confirmed: " + result.message()));
    }
    return reference;
  }
}
