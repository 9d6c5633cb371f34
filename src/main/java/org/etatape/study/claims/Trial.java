package org.etatape.study.claims;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.etatape.study.Ratios;

/**
 * One measure under one condition, over the problems that gave figures for it.
 *
 * @param condition a phrase such as "against backward-copy", or empty
 * @param context whether it goes beyond what the paper claims, and so has no part in the verdict
 */
public record Trial(Measure measure, String condition, boolean context, List<Reading> readings) {
  /** The two figures from one problem. They are never both zero. */
  public record Reading(String file, double first, double second) {
    public double ratio() {
      return first / second;
    }
  }

  public Trial {
    readings = List.copyOf(readings);
  }

  /** The geometric mean of the first figure, over the problems where neither is zero. */
  public double first() {
    return mean(Reading::first);
  }

  public double second() {
    return mean(Reading::second);
  }

  public double ratio() {
    return mean(Reading::ratio);
  }

  /** On how many problems the figures are as the paper expects. */
  public int agreeing() {
    return (int) readings.stream().filter(this::agrees).count();
  }

  boolean agrees(Reading reading) {
    return measure.expectation().isMetByOne(reading.ratio());
  }

  /** The mean is as expected, if there is one, and so are at least two problems in three. */
  public boolean holds() {
    return (Double.isNaN(ratio()) || measure.expectation().isMetByMean(ratio()))
        && 3 * agreeing() >= 2 * readings.size();
  }

  private double mean(ToDoubleFunction<Reading> figure) {
    return Ratios.of(readings.stream().filter(r -> r.first > 0 && r.second > 0).toList(), figure)
        .mean();
  }
}
