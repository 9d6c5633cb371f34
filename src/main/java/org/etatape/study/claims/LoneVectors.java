package org.etatape.study.claims;

import java.util.List;
import java.util.Optional;
import org.etatape.run.Method;

/** Claims 5 and 6. */
final class LoneVectors {
  private static final int UPDATES = 30;
  private static final double SQUARE = 1.5;

  private LoneVectors() {}

  static void rowAgainstObjective(Subject subject, Measurements measurements) {
    for (Method method : List.of(Method.FORWARD, Method.BACKWARD_COPY)) {
      Optional<Probe> probe = halfWay(subject, method);
      if (probe.isEmpty()) {
        return;
      }
      Probe.Effort objective = probe.get().objective();
      if (objective.nonzeros() == 0) {
        // There is no objective to set a row against.
        return;
      }
      Probe.Effort row = probe.get().rows();
      if (method == Method.FORWARD) {
        measurements.note(cheaper("nonzeros"), "", row.nonzeros(), objective.nonzeros());
      }
      String how = method == Method.FORWARD ? "by a forward pass" : "by BTRAN from a copy";
      measurements.note(cheaper("operations"), how, row.operations(), objective.operations());
      measurements.note(cheaper("seconds"), how, row.seconds(), objective.seconds());
    }
  }

  static void rowAgainstColumn(Subject subject, Measurements measurements) {
    Optional<Probe> probe = halfWay(subject, Method.FORWARD);
    if (probe.isPresent()) {
      double shape = subject.problem.columnCount() / (double) subject.problem.rowCount();
      String kind = shape > SQUARE ? "wide" : shape < 1 / SQUARE ? "tall" : "squarish";
      Probe.Effort row = probe.get().rows();
      Probe.Effort column = probe.get().columns();
      measurements.note(
          same("operations"), "on " + kind + " problems", row.operations(), column.operations());
      measurements.noteContext(
          same("seconds"), "on " + kind + " problems", row.seconds(), column.seconds());
    }
  }

  private static Optional<Probe> halfWay(Subject subject, Method method) {
    int to = (subject.history().pivots.size() + 1) / 2;
    return Probe.at(subject, subject.history(), method, Math.max(0, to - UPDATES), to);
  }

  private static Measure cheaper(String things) {
    return Measure.less(things + " are counted", "ordinary", "objective");
  }

  private static Measure same(String things) {
    return new Measure(things + " are counted", "row", "column", Measure.Expectation.SAME);
  }
}
