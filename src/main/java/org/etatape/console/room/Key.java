package org.etatape.console.room;

/** What a single key asks of the machine room. */
public enum Key {
  PAUSE,
  STEP,
  BACK,
  NEXT_FACTOR,
  PREVIOUS_FACTOR,
  NEXT_ITERATION,
  PREVIOUS_ITERATION,
  FASTER,
  SLOWER,
  CLOCK,
  START,
  END,
  QUIT
}
