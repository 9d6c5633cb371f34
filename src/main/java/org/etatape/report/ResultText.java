package org.etatape.report;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etatape.io.Printable;
import org.etatape.lp.Audit;
import org.etatape.lp.Problem;
import org.etatape.lp.Proof;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.machine.NumberFormat;
import org.etatape.run.Method;
import org.etatape.run.Outcome;
import org.etatape.run.Result;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.text.Figures;
import org.etatape.text.PlainText;
import org.etatape.text.Prose;
import org.etatape.text.Table;

/** One solve, for a terminal. */
public final class ResultText {
  /** Longer lists of rows or columns are given only on request. */
  private static final int SHORT_LIST = 30;

  private ResultText() {}

  /** With {@code all}, every row and column is listed, and the costs by purpose and by step. */
  public static String of(Result result, boolean all) {
    Problem problem = result.problem();
    StringBuilder text = new StringBuilder();
    text.append(heading(problem)).append('\n');
    Settings settings = result.settings();
    String terms = MachineText.assumptions(settings, result.coreWords());
    text.append(Prose.wrap(settings.method().label() + " on " + terms, PlainText.WIDTH));
    MachineText.departures(settings)
        .forEach(sentence -> text.append(Prose.wrap(sentence, PlainText.WIDTH)));
    text.append('\n').append(verdict(result)).append('\n');
    result.solution().ifPresent(solution -> text.append(Prose.wrap(proof(solution, settings))));
    result.solution().ifPresent(solution -> text.append(evidence(problem, solution, all)));
    result.relaxation().ifPresent(relaxation -> text.append(forced(relaxation, all)));
    text.append('\n').append(CostText.byDrive(result.ledger()));
    if (all) {
      text.append('\n').append(CostText.byPurpose(result.ledger()));
      text.append('\n').append(CostText.byStep(result.ledger()));
    }
    return text.append('\n').append(totals(result)).toString();
  }

  public static String heading(Problem problem) {
    return Printable.of(problem.name())
        + ": "
        + Figures.counted(problem.rowCount(), "row")
        + ", "
        + Figures.counted(problem.columnCount(), "column")
        + ", "
        + Figures.counted(problem.entryCount(), "nonzero");
  }

  /** The status in a sentence. */
  public static String verdict(Result result) {
    String after = " after " + Figures.counted(result.iterations(), "iteration");
    return switch (result.status()) {
      case OPTIMAL ->
          "Status: optimal"
              + after
              + ". The "
              + (result.problem().maximize() ? "maximum" : "minimum")
              + " is "
              + Figures.number(result.objective())
              + ".";
      case INFEASIBLE, UNBOUNDED -> "Status: " + result.status().label() + after + ".";
      default -> "Status: " + result.status().label() + after + ". There is no verdict.";
    };
  }

  private static String proof(Solution solution, Settings settings) {
    Proof proof = solution.proof();
    NumberFormat format = settings.effectiveMachine().arithmetic();
    if (proof.isExact()) {
      boolean rounded = format != NumberFormat.IEEE64 && solution.status() == Status.OPTIMAL;
      boolean shown = rounded ? !proof.fraction().isEmpty() : proof.fraction().contains("/");
      return "Proof: exact, in rational arithmetic."
          + (shown ? " The optimum is exactly " + proof.fraction() + "." : "")
          + (rounded ? rounding(proof, format) : "");
    }
    return "Proof: tolerance. The answer holds to a relative tolerance of "
        + Figures.number(Audit.forRoundoff(format.unitRoundoff()).tolerance(), 2)
        + (proof.flaw().isEmpty()
            ? ". Add --exact to check it in rational arithmetic."
            : ", but not to the letter: " + proof.flaw() + ".");
  }

  private static String rounding(Proof proof, NumberFormat format) {
    return proof.replacesFigures()
        ? " The machine found the right basis, but its own figures in "
            + format.label()
            + " were too rough to pass the audit. The exact ones are shown in their place."
        : " The other figures may carry the rounding of " + format.label() + ".";
  }

  private static String totals(Result result) {
    Outcome outcome = result.outcome();
    Settings settings = result.settings();
    boolean artificial =
        settings.get(Setting.PHASE1).equals("artificial") && settings.method() != Method.CLASSIC;
    return "Simulated time "
        + Figures.duration(result.cost().elapsedSeconds())
        + ", with "
        + Figures.counted(result.cost().operations(), "operation")
        + " and "
        + Figures.counted(outcome.reinversions(), "reinversion")
        + ".\nPeak core "
        + Figures.counted(result.peakCoreWords(), "word")
        + ".\n"
        + (artificial
            ? "The artificial objective took "
                + Figures.counted(outcome.extraTransformations(), "extra transformation")
                + ".\n"
            : "");
  }

  private static String evidence(Problem problem, Solution solution, boolean all) {
    return switch (solution.status()) {
      case INFEASIBLE -> contradiction(problem, solution.ray(), all);
      case UNBOUNDED ->
          "From a feasible point, the objective improves for ever along this ray:\n\n"
              + nonzeros("column", "rate", solution.ray(), problem::columnName, all);
      default -> optimum(problem, solution, all);
    };
  }

  private static String optimum(Problem problem, Solution solution, boolean all) {
    if (!all && Math.max(problem.rowCount(), problem.columnCount()) > SHORT_LIST) {
      return "Add --all or --json for the values, reduced costs and duals.\n";
    }
    Table columns = new Table("lrr", "column", "value", "reduced cost");
    for (int j = 0; j < problem.columnCount(); j++) {
      columns.row(
          problem.columnName(j),
          Figures.number(solution.value(j)),
          Figures.number(solution.reducedCost(j)));
    }
    Table rows = new Table("lrr", "row", "activity", "dual");
    for (int i = 0; i < problem.rowCount(); i++) {
      rows.row(
          problem.rowName(i),
          Figures.number(solution.activity(i)),
          Figures.number(solution.dual(i)));
    }
    return "\n" + columns + "\n" + rows;
  }

  private static String contradiction(Problem problem, double[] ray, boolean all) {
    if (Arrays.stream(ray).anyMatch(multiplier -> multiplier != 0)) {
      return "No values within the bounds can satisfy this combination of rows:\n\n"
          + nonzeros("row", "multiplier", ray, problem::rowName, all);
    }
    Stream<String> rows =
        IntStream.range(0, problem.rowCount())
            .filter(i -> problem.rowLower(i) > problem.rowUpper(i))
            .mapToObj(i -> "row " + problem.rowName(i));
    Stream<String> columns =
        IntStream.range(0, problem.columnCount())
            .filter(j -> problem.columnLower(j) > problem.columnUpper(j))
            .mapToObj(j -> "column " + problem.columnName(j));
    return "The lower limit is above the upper in "
        + Printable.of(
            Stream.concat(rows, columns).limit(SHORT_LIST).collect(Collectors.joining(", ")))
        + ".\n";
  }

  private static String nonzeros(
      String kind, String heading, double[] figures, IntFunction<String> name, boolean all) {
    Table table = new Table("lr", kind, heading);
    int count = 0;
    for (int k = 0; k < figures.length; k++) {
      if (figures[k] != 0 && (++count <= SHORT_LIST || all)) {
        table.row(name.apply(k), Figures.number(figures[k]));
      }
    }
    boolean cut = !all && count > SHORT_LIST;
    return table + (cut ? "and " + (count - SHORT_LIST) + " more, which --all lists\n" : "");
  }

  private static String forced(Relaxation relaxation, boolean all) {
    Problem problem = relaxation.problem();
    Table table = new Table("llrrr", "moved by force", "limit", "from", "to", "by");
    for (Relaxation.Move move : relaxation.moves()) {
      table.row(
          move.isRow()
              ? "row " + problem.rowName(move.index())
              : "column " + problem.columnName(move.index()),
          move.isUpper() ? "upper" : "lower",
          Figures.number(move.from()),
          Figures.number(move.to()),
          Figures.number(move.to() - move.from()));
    }
    Solution solution = relaxation.solution();
    return "\n"
        + table
        + "\nWith those limits moved, the "
        + (solution.status() == Status.OPTIMAL
            ? "optimum is " + Figures.number(solution.objective())
            : "problem is unbounded")
        + ".\n"
        + evidence(problem, solution, all);
  }
}
