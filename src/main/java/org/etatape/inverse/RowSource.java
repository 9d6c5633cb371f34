package org.etatape.inverse;

import org.etatape.machine.Ability;

/** The ways of getting a row of the tableau, each with the drive that it needs. */
public enum RowSource {
  ETA_PRIME(Ability.FORWARD_ONLY, 4),
  BTRAN_BY_REWINDING(Ability.FORWARD_ONLY, 2),
  BTRAN_FROM_COPY(Ability.FORWARD_ONLY, 4),
  /** By rewinding while the file is short, and from a copy once it is long. */
  BTRAN_BY_REWINDING_OR_COPY(Ability.FORWARD_ONLY, 4),
  BTRAN_BY_BACKSPACING(Ability.BACKSPACE, 2),
  BTRAN_BY_READING_BACKWARD(Ability.READ_BACKWARD, 2);

  private final Ability ability;
  private final int drives;

  RowSource(Ability ability, int drives) {
    this.ability = ability;
    this.drives = drives;
  }

  public Ability ability() {
    return ability;
  }

  public int drives() {
    return drives;
  }
}
