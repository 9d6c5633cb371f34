package org.etatape.simplex;

/**
 * The usual alternative, of the paper's section 4(2): an artificial objective in place of steps 4.3
 * to 7.
 */
public final class TwoPhaseSimplex implements Algorithm {
  private final Setup setup;
  private final PrimalAlgorithm primal;

  public TwoPhaseSimplex(Setup setup, PrimalAlgorithm primal) {
    this.setup = setup;
    this.primal = primal;
  }

  @Override
  public Ending solve() {
    setup.normalize();
    setup.addUnitMatrix();
    setup.subtractBoundsFromRightHandSide();
    setup.transpose();
    return setup.finish().orElseGet(this::resume);
  }

  @Override
  public Ending resume() {
    return primal.searchForFeasibleBasis().orElseGet(primal::searchForOptimum);
  }
}
