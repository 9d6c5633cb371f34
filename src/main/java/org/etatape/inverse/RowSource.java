package org.etatape.inverse;

import org.etatape.inverse.btran.BackspacingBtran;
import org.etatape.inverse.btran.Btran;
import org.etatape.inverse.btran.CopyingBtran;
import org.etatape.inverse.btran.ReversingBtran;
import org.etatape.inverse.btran.RewindingBtran;
import org.etatape.inverse.file.Buffers;
import org.etatape.inverse.file.FactorFile;
import org.etatape.machine.Ability;
import org.etatape.machine.Computer;
import org.etatape.machine.DriveModel;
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

  /** Mounts whatever else this source needs. */
  Btran btran(Computer computer, FactorFile eta, Buffers buffers) {
    DriveModel model = computer.machine().drive();
    return switch (this) {
      case BTRAN_BY_REWINDING -> new RewindingBtran(eta, buffers, model);
      case BTRAN_FROM_COPY -> new CopyingBtran(computer, eta, buffers);
      case BTRAN_BY_BACKSPACING -> new BackspacingBtran(eta, buffers, model);
      case BTRAN_BY_READING_BACKWARD -> new ReversingBtran(eta, buffers);
      case ETA_PRIME -> throw new IllegalArgumentException("η′ needs no BTRAN");
    };
  }

  public Ability ability() {
    return ability;
  }

  public int drives() {
    return drives;
  }
}
