package org.etatape.study.findings;

import java.util.List;
import java.util.Objects;
import org.etatape.lp.Problem;
import org.etatape.machine.Machine;
import org.etatape.run.LeastCore;
import org.etatape.run.Method;
import org.etatape.run.Requirements;
import org.etatape.run.Setting;
import org.etatape.run.Settings;

/**
 * The least core in which two methods can solve a problem with its matrix on tape, beside the core
 * that would hold that matrix. All are in words.
 */
public record CoreNeed(String problem, long matrix, long forward, long classic) {
  /** So little goes to buffers, weights and candidates that the rest is the method's own need. */
  public static final Settings FRUGAL =
      Settings.standard()
          .with(Setting.BUFFERS, "1")
          .with(Setting.BLOCK, "32")
          .with(Setting.PRICING, "dantzig")
          .with(Setting.CANDIDATES, "1");

  static CoreNeed of(String name, Problem problem) {
    return new CoreNeed(
        name,
        matrixWords(problem),
        LeastCore.of(problem, FRUGAL, List.of(Method.FORWARD), true),
        LeastCore.of(problem, FRUGAL, List.of(Method.CLASSIC), true));
  }

  /** What a method claims for the matrix when it may hold all of it, and has the room. */
  private static long matrixWords(Problem problem) {
    Settings standard = Settings.standard();
    Settings roomy =
        standard
            .withMethod(Method.CLASSIC)
            .with(Setting.HOLD, Long.toString(Machine.MOST_CORE_WORDS));
    return Objects.requireNonNull(Requirements.of(problem, roomy).coreMap().get("held matrix"));
  }
}
