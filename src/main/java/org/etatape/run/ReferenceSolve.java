package org.etatape.run;

import java.util.function.Supplier;
import org.etatape.lp.Problem;
import org.etatape.lp.Solution;
import org.etatape.simplex.control.Scrutiny.Exactness;
import org.etatape.simplex.state.NoVerdict;
import org.jspecify.annotations.Nullable;

/**
 * The second opinion on a solve in short arithmetic. The audit must allow for that arithmetic's
 * rounding, and a problem can be infeasible by less than the allowance. So a verdict with no exact
 * proof must also match an audited one in ieee64. That solve is outside the simulation, and is not
 * charged. It tries for an exact proof, which bounds the error of the short format's objective.
 */
final class ReferenceSolve implements Supplier<Solution> {
  private final Problem problem;
  private final Settings settings;
  private @Nullable Solution reference;

  ReferenceSolve(Problem problem, Settings given) {
    this.problem = problem;
    settings = Settings.standard().with(Setting.TIME_LIMIT, given.get(Setting.TIME_LIMIT));
  }

  @Override
  public Solution get() {
    if (reference == null) {
      Result result = new Run(problem, settings).checking(Exactness.WITHIN_BUDGET).execute();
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
