package org.etatape.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A summary of ratios. Those that are NaN stand for comparisons that could not be made, and are
 * left out.
 *
 * @param mean the geometric mean of those above zero, or NaN if there are none
 * @param above how many exceed 1
 * @param below how many are less than 1
 */
public record Ratios(int count, double mean, int above, int below) {
  public static <T> Ratios of(List<T> items, ToDoubleFunction<T> ratio) {
    double[] values = items.stream().mapToDouble(ratio).filter(Double::isFinite).toArray();
    double logarithm =
        Arrays.stream(values).filter(v -> v > 0).map(StrictMath::log).average().orElse(Double.NaN);
    return new Ratios(
        values.length,
        values.length == 1 ? values[0] : StrictMath.exp(logarithm),
        (int) Arrays.stream(values).filter(v -> v > 1).count(),
        (int) Arrays.stream(values).filter(v -> v < 1).count());
  }

  public int ties() {
    return count - above - below;
  }
}
