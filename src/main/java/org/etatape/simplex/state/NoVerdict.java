package org.etatape.simplex.state;

import org.etatape.lp.Status;

/** Ends a solve that cannot reach a verdict. */
public final class NoVerdict extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;

  public NoVerdict(Status status, String message) {
    super(message);
    this.status = status;
  }

  public Status status() {
    return status;
  }
}
