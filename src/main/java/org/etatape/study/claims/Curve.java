package org.etatape.study.claims;

import java.util.List;

/**
 * Figures against a variable, each a geometric mean over the problems that fall in one band of it.
 */
public record Curve(Layout layout, List<Band> bands) {
  /**
   * What a curve shows.
   *
   * @param limits the upper limit of each band of x, rising
   */
  public record Layout(
      String title, String x, String y, List<String> series, List<Double> limits) {}

  /** A value for each series, from the problems whose x is at most the limit. */
  public record Band(double limit, int problems, List<Double> values) {}
}
