package org.etatape.simplex.pivot;

/**
 * Watches for runs of pivots that make no progress. After a long one, Bland's rule (lowest-numbered
 * candidate, lowest-numbered tie) takes over until there is progress. It cannot cycle, and no basis
 * can recur across progress, so a phase must end.
 */
public final class Stall {
  private static final int BEFORE_PERTURBING = 30;

  private final int beforeBland;
  private final boolean perturbs;
  private int idle;

  public Stall(int variables, boolean perturbs) {
    this.perturbs = perturbs;
    beforeBland = variables + (perturbs ? 10 * BEFORE_PERTURBING : 0);
  }

  public void note(boolean progress) {
    idle = progress ? 0 : idle + 1;
  }

  public boolean callsForPerturbation() {
    return perturbs && idle > 0 && idle % BEFORE_PERTURBING == 0 && !callsForBland();
  }

  public boolean callsForBland() {
    return idle > beforeBland;
  }
}
