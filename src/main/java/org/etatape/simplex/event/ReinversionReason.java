package org.etatape.simplex.event;

/** Why the factor files are written afresh. */
public enum ReinversionReason {
  CRASH("the starting basis has structurals in it"),
  COST("the files have grown so long that a fresh start is cheaper"),
  INTERVAL("the set number of pivots has been made"),
  ACCURACY("two ways of computing the same number disagreed"),
  END_OF_REEL("the next factor might run off the reel"),
  AUDIT("the answer failed its check"),
  SINGULAR("the basis was singular, and has been repaired");

  private final String description;

  ReinversionReason(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
