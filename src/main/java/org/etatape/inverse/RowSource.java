package org.etatape.inverse;

import org.etatape.machine.Ability;
import org.etatape.machine.Machine;

/** The ways of getting a row of the tableau, each with the drive that it needs. */
public enum RowSource {
  ETA_PRIME(Ability.FORWARD_ONLY, 4),
  BTRAN_BY_REWINDING(Ability.FORWARD_ONLY, 2),
  BTRAN_FROM_COPY(Ability.FORWARD_ONLY, 4),
  BTRAN_BY_BACKSPACING(Ability.BACKSPACE, 2),
  BTRAN_BY_READING_BACKWARD(Ability.READ_BACKWARD, 2);

  private final Ability ability;
  private final int drives;

  RowSource(Ability ability, int drives) {
    this.ability = ability;
    this.drives = drives;
  }

  /**
   * The quickest BTRAN on a machine. Backspacing passes each block three times; a copy passes it at
   * most twice, and its rewinds can run on their own.
   */
  public static RowSource bestBtran(Machine machine) {
    if (machine.drive().canReadBackward()) {
      return BTRAN_BY_READING_BACKWARD;
    } else if (machine.drives() >= BTRAN_FROM_COPY.drives) {
      return BTRAN_FROM_COPY;
    }
    return machine.drive().canBackspace() ? BTRAN_BY_BACKSPACING : BTRAN_BY_REWINDING;
  }

  public Ability ability() {
    return ability;
  }

  public int drives() {
    return drives;
  }
}
