package org.etatape.simplex.event;

/** The stretches of a solve. */
public enum Phase {
  SETUP("setup", "steps 1 to 5: put the problem on tape"),
  DUAL("dual", "step 6: find a feasible basis with the pseudo-objective"),
  PHASE_ONE("phase1", "section 4(2): find a feasible basis with an artificial objective"),
  ARTIFICIALS("artificials", "step 7: drive the remaining artificials from the basis"),
  PRIMAL("primal", "step 8: optimise the true objective"),
  END("end", "step 9: the verdict");

  private final String label;
  private final String description;

  Phase(String label, String description) {
    this.label = label;
    this.description = description;
  }

  public String label() {
    return label;
  }

  public String description() {
    return description;
  }
}
