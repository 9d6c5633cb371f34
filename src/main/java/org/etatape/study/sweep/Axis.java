package org.etatape.study.sweep;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etatape.io.InputException;
import org.etatape.study.Rules;

/**
 * A parameter and the values to try, in order.
 *
 * @param option where the user gave them, for messages
 */
public record Axis(Parameter parameter, List<String> values, String option) {
  /** Takes values that are separated by commas. */
  public static Axis of(Parameter parameter, String list, String option) {
    return new Axis(
        parameter,
        Arrays.stream(list.split(",", -1)).map(String::strip).distinct().toList(),
        option);
  }

  public static Axis usual(Parameter parameter) {
    return of(parameter, parameter.usualValues(), parameter.label());
  }

  /** One contest's problems and terms. */
  record Point(SweptProblems subject, Rules rules) {}

  Point moved(Point point, String value) {
    try {
      return new Point(parameter.apply(point.subject, value), parameter.apply(point.rules, value));
    } catch (IllegalArgumentException e) {
      throw new InputException(option, String.valueOf(e.getMessage()));
    }
  }

  /**
   * The values by the labels that a report gives them. A family cannot take every shape, so a shape
   * is labelled as it came out, and two that come out the same are run once.
   */
  Map<String, String> byLabel(Point base) {
    Map<String, String> labelled = new LinkedHashMap<>();
    for (String value : values) {
      labelled.putIfAbsent(parameter.attained(value, moved(base, value).subject), value);
    }
    return labelled;
  }
}
