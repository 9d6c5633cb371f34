package org.etatape.study.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.etatape.lp.Problem;
import org.etatape.machine.NumberFormat;
import org.etatape.run.Method;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.run.StandaloneTableau;

/** Claim 1. */
final class RoundOff {
  private static final int PIVOTS = 100;
  private static final List<NumberFormat> FORMATS =
      List.of(NumberFormat.IEEE32, NumberFormat.IBM360, NumberFormat.IBM7094);
  private static final List<Double> LENGTHS = List.of(10.0, 25.0, 50.0, 75.0, (double) PIVOTS);
  private static final Measure ERROR =
      Measure.less("relative errors are compared", "forward", "BTRAN");

  /** The reference row's own error is of this order, so a smaller one means that a row is exact. */
  private static final double NOISE = 1e-13;

  /** The errors of one pivot's row. */
  record Errors(double forward, double backward) {}

  private RoundOff() {}

  static void measure(Subject subject, Measurements measurements) {
    NumberFormat own = subject.settings.effectiveMachine().arithmetic();
    List<NumberFormat> formats =
        Stream.concat(Stream.of(own), FORMATS.stream())
            .filter(f -> f != NumberFormat.IEEE64)
            .distinct()
            .toList();
    for (NumberFormat format : formats) {
      List<Errors> errors = errors(subject, format);
      measurements.note(
          ERROR,
          "in " + format.label(),
          mean(errors, Errors::forward),
          mean(errors, Errors::backward));
      if (format == formats.get(0)) {
        plot(errors, format, measurements);
      }
    }
  }

  /** One for each pivot, until the stretch ends or a short format loses a pivot altogether. */
  static List<Errors> errors(Subject subject, NumberFormat format) {
    PivotHistory history = subject.history();
    int from = Math.max(0, (history.pivots.size() - PIVOTS) / 2);
    int to = Math.min(history.pivots.size(), from + PIVOTS);
    Problem data =
        asStored(subject.problem, subject.settings.with(Setting.ARITHMETIC, format.label()));
    // The restart is off, so that both methods apply every factor.
    Settings plain = subject.settings.with(Setting.TEXTBOOK, "yes").with(Setting.RESTART, "no");
    Settings brief = plain.with(Setting.ARITHMETIC, format.label());
    StandaloneTableau forward = new StandaloneTableau(data, brief);
    StandaloneTableau backward =
        new StandaloneTableau(data, brief.withMethod(Method.BACKWARD_REVERSE));
    StandaloneTableau reference =
        new StandaloneTableau(data, plain.with(Setting.ARITHMETIC, NumberFormat.IEEE64.label()));
    List<StandaloneTableau> tableaus = List.of(forward, backward, reference);
    List<Errors> errors = new ArrayList<>();
    boolean going = tableaus.stream().allMatch(standalone -> history.jump(standalone, from));
    for (int k = from; going && k < to; k++) {
      int at = k;
      int leaving = history.pivots.get(k).leaving();
      double[] truth = reference.row(leaving);
      errors.add(
          new Errors(error(forward.row(leaving), truth), error(backward.row(leaving), truth)));
      going = tableaus.stream().allMatch(standalone -> history.repeat(standalone, at, at + 1));
    }
    return errors;
  }

  /**
   * The matrix as the machine holds it, scaled and rounded, so that only arithmetic makes errors.
   */
  private static Problem asStored(Problem problem, Settings settings) {
    StandaloneTableau standalone =
        new StandaloneTableau(problem, settings.withMethod(Method.BACKWARD_REVERSE));
    int n = problem.columnCount();
    Problem.Builder stored = Problem.builder(problem.name());
    for (int i = 0; i < problem.rowCount(); i++) {
      stored.addRow("r" + i, 0, 0);
    }
    for (int j = 0; j < n; j++) {
      stored.addColumn("c" + j, 0, 0, 0);
      double[] column = standalone.column(j);
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        stored.add(problem.entryRow(k), j, column[n + problem.entryRow(k)]);
      }
    }
    return stored.build();
  }

  static double error(double[] row, double[] truth) {
    double worst = 0;
    double largest = Double.MIN_NORMAL;
    for (int v = 0; v < row.length; v++) {
      worst = Math.max(worst, Math.abs(row[v] - truth[v]));
      largest = Math.max(largest, Math.abs(truth[v]));
    }
    return worst < NOISE * largest ? 0 : worst / largest;
  }

  private static void plot(List<Errors> errors, NumberFormat format, Measurements measurements) {
    Curve.Layout layout =
        new Curve.Layout(
            "Error in " + format.label() + " as the file grows",
            "factors added",
            "relative error",
            List.of("forward", "BTRAN"),
            LENGTHS);
    int from = 0;
    for (double length : LENGTHS) {
      int to = Math.min(errors.size(), (int) length);
      List<Errors> band = errors.subList(from, to);
      measurements.plot(
          layout, length, List.of(mean(band, Errors::forward), mean(band, Errors::backward)));
      from = to;
    }
  }

  private static double mean(List<Errors> errors, ToDoubleFunction<Errors> figure) {
    return errors.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }
}
