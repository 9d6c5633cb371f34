package org.etatape.machine;

/** A result is too large for the machine's number format. */
public final class Overflow extends RuntimeException {
  private static final long serialVersionUID = 1;

  Overflow(NumberFormat format) {
    super("a number overflowed the range of " + format.label() + " arithmetic");
  }
}
