package org.etatape.replay;

import java.util.Locale;

/** The lengths of a step. */
public enum Unit {
  /** One motion of one drive. */
  EVENT,
  /** A pass, with any rewinds before the next. */
  PASS,
  ITERATION;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
