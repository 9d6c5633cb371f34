package org.etatape.simplex;

import java.util.Optional;

/** The algorithm of the paper's section 5. */
public final class Simplex implements Algorithm {
  private final Setup setup;
  private final PseudoObjective pseudoObjective;
  private final DualPhase dual;
  private final ArtificialRemoval artificials;
  private final PrimalAlgorithm primal;

  public Simplex(
      Setup setup,
      PseudoObjective pseudoObjective,
      DualPhase dual,
      ArtificialRemoval artificials,
      PrimalAlgorithm primal) {
    this.setup = setup;
    this.pseudoObjective = pseudoObjective;
    this.dual = dual;
    this.artificials = artificials;
    this.primal = primal;
  }

  /** Steps 1 to 9. */
  @Override
  public Ending solve() {
    setup.normalize(); // 1
    setup.addUnitMatrix(); // 2
    setup.updateObjective(); // 3
    setup.registerUpperBounds(); // 4.2
    setup.subtractBoundsFromRightHandSide(); // 4.1, for lower and upper bounds in one pass
    pseudoObjective.prepare(); // 4.3
    setup.transpose(); // 5
    Optional<Ending> infeasible = setup.finish().or(dual::searchForFeasibleBasis); // 6
    if (infeasible.isPresent()) {
      return infeasible.get();
    }
    artificials.satisfyRemainingEqualities(); // 7
    return primal.searchForOptimum(); // 8, and 9: an optimum or an unbounded objective
  }

  /** Steps 4.3, 6, 8 and 9 again. */
  @Override
  public Ending resume() {
    pseudoObjective.prepareAgain();
    return dual.searchForFeasibleBasis().orElseGet(primal::searchForOptimum);
  }

  /**
   * Goes on with an infeasible problem, by step 7's "feasibilizing by force".
   *
   * @param afresh whether this is the first time, so that artificials may still be basic
   */
  public Ending resumeByForce(Forcing forcing, boolean afresh) {
    pseudoObjective.prepareAgain();
    while (dual.searchForFeasibleBasis().orElse(null) instanceof Ending.Impasse impasse) {
      forcing.relax(impasse);
      pseudoObjective.mend();
    }
    if (afresh) {
      artificials.satisfyRemainingEqualities();
    }
    return primal.searchForOptimum();
  }
}
