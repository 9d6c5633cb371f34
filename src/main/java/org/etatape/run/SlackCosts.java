package org.etatape.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.etatape.io.InputException;
import org.etatape.io.Suggestions;
import org.etatape.lp.Problem;

/** Puts costs on slacks, as users type them: {@code ROW=VALUE}. */
public final class SlackCosts {
  private SlackCosts() {}

  public static Problem apply(Problem problem, List<String> costs) {
    if (costs.isEmpty()) {
      return problem;
    }
    List<String> rows = IntStream.range(0, problem.rowCount()).mapToObj(problem::rowName).toList();
    Problem.Builder builder = problem.toBuilder();
    for (String cost : costs) {
      String source = "--slack-cost " + cost;
      int equals = cost.lastIndexOf('=');
      if (equals < 0) {
        throw new InputException(source, "write it as ROW=VALUE");
      }
      String name = cost.substring(0, equals).strip();
      String value = cost.substring(equals + 1).strip();
      if (!rows.contains(name)) {
        throw new InputException(
            source, problem.name() + " has no row " + name + "." + Suggestions.hint(name, rows));
      }
      try {
        builder.slackCost(rows.indexOf(name), new BigDecimal(value).doubleValue());
      } catch (NumberFormatException e) {
        throw new InputException(source, "'" + value + "' is not a number");
      } catch (IllegalArgumentException e) {
        throw new InputException(source, String.valueOf(e.getMessage()));
      }
    }
    return builder.build();
  }
}
