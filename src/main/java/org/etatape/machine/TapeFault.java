package org.etatape.machine;

/** A block is damaged or a reel has run out. The message names the drive and the block. */
public final class TapeFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  TapeFault(String message) {
    super(message);
  }
}
