package org.etatape.simplex.pivot;

/** A student's choice of pivot breaks the rules of the phase. The message explains how. */
public final class IllegalPivot extends RuntimeException {
  private static final long serialVersionUID = 1;

  public IllegalPivot(String message) {
    super(message);
  }
}
