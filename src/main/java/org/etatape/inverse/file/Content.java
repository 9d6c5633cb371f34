package org.etatape.inverse.file;

import java.util.Arrays;
import java.util.Optional;

/** The four files. */
public enum Content {
  /** [A, I] by columns. */
  MATRIX("matrix", 0),
  /** [Aᵀ, −I] by columns. */
  TRANSPOSE("transpose", 1),
  ETA("eta", 2),
  ETA_PRIME("eta-prime", 3);

  private final String role;

  /** Written in each block's tag. */
  public final int code;

  Content(String role, int code) {
    this.role = role;
    this.code = code;
  }

  /** Whether a place in one of its vectors stands for a row of A, and not for a column. */
  public boolean isIndexedByRow() {
    return this == MATRIX || this == ETA;
  }

  static Optional<Content> withCode(int code) {
    return Arrays.stream(values()).filter(content -> content.code == code).findAny();
  }

  /** The name of the drive that holds the file. */
  public String role() {
    return role;
  }

  public boolean holdsFactors() {
    return this == ETA || this == ETA_PRIME;
  }

  /** The only difference between the two forward transformations: formula (3′) has a minus. */
  public double sign() {
    return this == ETA_PRIME || this == TRANSPOSE ? -1 : 1;
  }
}
