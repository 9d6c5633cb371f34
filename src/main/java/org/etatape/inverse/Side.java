package org.etatape.inverse;

import org.etatape.machine.Purpose;

/**
 * The two kinds of vector in the tableau. The primal algorithm starts from columns and the dual
 * from rows, and each is the mirror image of the other.
 */
public enum Side {
  /** The vectors of nonbasic variables, indexed by row position. */
  COLUMNS(Purpose.COLUMN, 1),
  /** The vectors of basic variables, indexed by column position. */
  ROWS(Purpose.ROW, -1);

  private final Purpose purpose;

  /** The sign of formula (3), or of (3′). */
  final double sign;

  Side(Purpose purpose, double sign) {
    this.purpose = purpose;
    this.sign = sign;
  }

  public Side other() {
    return this == COLUMNS ? ROWS : COLUMNS;
  }

  public Purpose purpose() {
    return purpose;
  }
}
