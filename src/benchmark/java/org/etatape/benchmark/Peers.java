package org.etatape.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etatape.lp.Problem;
import org.etatape.testing.NetlibCase;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The other solvers, each with its default options. */
final class Peers {
  private static final Pattern PROGRESS = Pattern.compile("(?m)^[* #] *(\\d+): obj");
  private static final long OJALGO_MILLIS = 20_000;

  private Peers() {}

  /** Runs glpsol as a process, and returns its iteration count. */
  static long glpsol(NetlibCase netlib) throws IOException, InterruptedException {
    String layout = netlib.file().endsWith(".gz") ? "--mps" : "--freemps";
    Matcher lines = PROGRESS.matcher(Timing.output("glpsol", layout, netlib.path().toString()));
    long iterations = 0;
    while (lines.find()) {
      iterations = Long.parseLong(lines.group(1));
    }
    return iterations;
  }

  static ExpressionsBasedModel ojAlgoModel(Problem problem) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.time_abort = OJALGO_MILLIS;
    Expression[] rows = new Expression[problem.rowCount()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          model
              .addExpression("r" + i)
              .lower(finite(problem.rowLower(i)))
              .upper(finite(problem.rowUpper(i)));
    }
    for (int j = 0; j < problem.columnCount(); j++) {
      Variable variable =
          model
              .addVariable("x" + j)
              .lower(finite(problem.columnLower(j)))
              .upper(finite(problem.columnUpper(j)))
              .weight(problem.cost(j));
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        rows[problem.entryRow(k)].set(variable, problem.entryValue(k));
      }
    }
    return model;
  }

  /** Solves, and says whether the answer is the expected one. */
  static boolean ojAlgo(ExpressionsBasedModel model, Problem problem, NetlibCase netlib) {
    Optimisation.Result result = problem.maximize() ? model.maximise() : model.minimise();
    return netlib.isMetBy(
        result.getState().isOptimal()
            ? "optimal"
            : result.getState().name().toLowerCase(Locale.ROOT),
        result.getValue() + problem.constant());
  }

  private static Double finite(double limit) {
    return Double.isFinite(limit) ? limit : null;
  }
}
