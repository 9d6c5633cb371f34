package org.etatape.study.claims;

import java.util.List;
import java.util.Optional;
import org.etatape.run.Method;
import org.etatape.run.Setting;

/** Claim 2. */
final class OperationCounts {
  private static final int PIVOTS = 100;
  private static final double SPARSE = 0.1;
  private static final Measure FORMULA =
      new Measure("the formulae are checked", "counted", "predicted", Measure.Expectation.ROUGHLY);
  private static final Curve.Layout BY_DENSITY =
      new Curve.Layout(
          "Operations for one row, counted and predicted",
          "density p",
          "operations",
          List.of("forward", "2p²km", "2p²kn", "BTRAN", "plain BTRAN", "2(pkm+p₀mn)"),
          List.of(0.01, 0.03, 0.1, 0.3, 0.6, 1.0));

  private OperationCounts() {}

  static void measure(Subject subject, Measurements measurements) {
    // The formulae are for factors made by pivots alone. Bound flips count towards the limit.
    PivotHistory history =
        new PivotHistory(
            subject.problem,
            subject
                .settings
                .with(Setting.CRASH, "no")
                .with(Setting.ITERATION_LIMIT, Integer.toString(10 * PIVOTS)));
    int k = Math.min(PIVOTS, history.pivots.size());
    Optional<Probe> forward = Probe.at(subject, history, Method.FORWARD, 0, k);
    Optional<Probe> backward = Probe.at(subject, history, Method.BACKWARD_REVERSE, 0, k);
    if (forward.isEmpty() || backward.isEmpty()) {
      return;
    }
    Probe.Effort row = forward.get().rows();
    Probe.Effort column = forward.get().columns();
    double btran = backward.get().rows().operations();
    double plainBtran = 2.0 * backward.get().numbersMetByBtran();
    double m = subject.problem.rowCount();
    double n = subject.problem.columnCount();
    double p = (row.nonzeros() / n + column.nonzeros() / m) / 2;
    double withM = 2 * p * p * k * m;
    double withN = 2 * p * p * k * n;
    double forBtran = 2 * (p * k * m + subject.problem.entryCount());
    measurements.noteContext(FORMULA, "for a column (2p²km)", column.operations(), withM);
    measurements.noteContext(FORMULA, "for a forward row (2p²km)", row.operations(), withM);
    measurements.noteContext(FORMULA, "for a forward row (2p²kn)", row.operations(), withN);
    measurements.noteContext(FORMULA, "for BTRAN", btran, forBtran);
    measurements.noteContext(FORMULA, "for plain BTRAN", plainBtran, forBtran);
    String density = (p <= SPARSE ? "with p up to " : "with p above ") + SPARSE;
    measurements.note(fewerThan("BTRAN"), density, row.operations(), btran);
    measurements.note(fewerThan("plain BTRAN"), density, row.operations(), plainBtran);
    measurements.plot(
        BY_DENSITY, p, List.of(row.operations(), withM, withN, btran, plainBtran, forBtran));
  }

  private static Measure fewerThan(String rival) {
    return Measure.less("a row is set against " + rival, "forward", "backward");
  }
}
