package org.etatape.machine;

import java.util.Collections;
import java.util.Map;

/** The program asked for more core than a hard limit allows. */
public final class CoreExhausted extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Map<String, Long> areas;

  CoreExhausted(String area, Map<String, Long> areas) {
    super("no room in core for " + area);
    this.areas = Collections.unmodifiableMap(areas);
  }

  /** The core map as it would have been with the refused request. */
  public Map<String, Long> areas() {
    return areas;
  }
}
