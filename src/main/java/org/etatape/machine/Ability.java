package org.etatape.machine;

/** What a drive can do besides reading, writing, spacing forward and rewinding. */
public enum Ability {
  FORWARD_ONLY("forward-only"),
  BACKSPACE("can backspace"),
  READ_BACKWARD("can read backward");

  private final String label;

  Ability(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
