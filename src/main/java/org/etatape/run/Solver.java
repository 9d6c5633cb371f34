package org.etatape.run;

import org.etatape.lp.Problem;

/**
 * The library's entry point.
 *
 * <pre>{@code
 * Problem problem = ProblemReader.standard().open("workshop");
 * Result result = Solver.solve(problem, Settings.standard().withMethod(Method.BACKWARD_REWIND));
 * long rewinds = result.cost().rewinds();
 * }</pre>
 *
 * <p>Solves share nothing, so any number may run at once. Interrupting the thread ends one.
 */
public final class Solver {
  private Solver() {}

  /** Solves by the forward method on the standard machine. */
  public static Result solve(Problem problem) {
    return solve(problem, Settings.standard());
  }

  /**
   * Solves on the simulated machine. A solve that reaches no verdict says why in its result.
   *
   * @throws InputException if the machine's drives cannot run the method
   */
  public static Result solve(Problem problem, Settings settings) {
    return new Run(problem, settings).execute();
  }
}
