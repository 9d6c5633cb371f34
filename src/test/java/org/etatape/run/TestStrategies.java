package org.etatape.run;

import java.util.Map;
import org.etatape.lp.Problem;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.state.Strategy;

/** Lets a test of one part of the program have the strategy that a run would give it. */
public final class TestStrategies {
  private TestStrategies() {}

  public static Strategy of(Settings settings, Problem problem) {
    return Strategies.of(settings, problem, Map.of(), Detail.COUNTS);
  }
}
