package org.etatape.study.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etatape.lp.Problem;
import org.etatape.machine.Tally;
import org.etatape.run.Method;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.run.StandaloneTableau;

/**
 * Finds vectors one at a time at a basis from a real solve, and reads their cost off the ledger.
 */
final class Probe {
  private static final int SAMPLE = 32;

  /** An entry this small beside the largest is what cancellation left of a zero. */
  private static final double DUST = 1e-11;

  /** The mean cost of one vector. */
  record Effort(double operations, double seconds, double nonzeros) {}

  private final Problem problem;
  private final StandaloneTableau standalone;

  private Probe(Problem problem, StandaloneTableau standalone) {
    this.problem = problem;
    this.standalone = standalone;
  }

  /**
   * Reinverts after the first {@code from} pivots, and repeats the rest up to {@code to}. Every
   * vector passes all the factors and pays for its own rewinds. Nothing is scaled, so that the
   * user's costs apply. Empty if there is no pivot to repeat, or one fails.
   */
  static Optional<Probe> at(
      Subject subject, PivotHistory history, Method method, int from, int to) {
    Settings settings =
        subject
            .settings
            .withMethod(method)
            .with(Setting.TEXTBOOK, "yes")
            .with(Setting.RESTART, "no")
            .with(Setting.OVERLAP, "no");
    StandaloneTableau standalone = new StandaloneTableau(subject.problem, settings);

    return from < to && history.jump(standalone, from) && history.repeat(standalone, from, to)
        ? Optional.of(new Probe(subject.problem, standalone))
        : Optional.empty();
  }

  Effort rows() {
    return effort(sample(true), standalone::row);
  }

  Effort columns() {
    return effort(sample(false), standalone::column);
  }

  /**
   * The numbers that BTRAN meets on its way to any row: those of η, and of A's nonbasic columns.
   */
  long numbersMetByBtran() {
    return standalone.tableau().etaSize().entries()
        + IntStream.range(0, problem.columnCount())
            .filter(j -> !standalone.tableau().basis().isBasic(j))
            .mapToLong(j -> problem.columnStart(j + 1) - problem.columnStart(j))
            .sum();
  }

  /**
   * The reduced costs: the nonbasic costs less the basic variables' rows, weighted by their costs.
   */
  Effort objective() {
    double[] costs = new double[problem.columnCount() + problem.rowCount()];
    Arrays.setAll(
        costs,
        v -> v < problem.columnCount() ? problem.cost(v) : slackCost(v - problem.columnCount()));
    return effort(
        List.of(0),
        unused -> {
          double[] row = standalone.rowCombination(costs);
          Arrays.setAll(row, v -> standalone.tableau().basis().isBasic(v) ? 0 : costs[v] - row[v]);
          return row;
        });
  }

  /** The logical of a row with only a lower limit is the negative of its slack. */
  private double slackCost(int row) {
    return Double.isFinite(problem.rowUpper(row))
        ? problem.slackCost(row)
        : -problem.slackCost(row);
  }

  /** In a seeded random order, since the order of the tape would make every fetch short. */
  private List<Integer> sample(boolean basic) {
    List<Integer> variables =
        IntStream.range(0, problem.columnCount() + problem.rowCount())
            .filter(v -> standalone.tableau().basis().isBasic(v) == basic)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(variables, new Random(1));
    return variables.subList(0, Math.min(SAMPLE, variables.size()));
  }

  private Effort effort(List<Integer> variables, IntFunction<double[]> find) {
    // A first, uncounted vector leaves the tapes as this kind of vector leaves them.
    double[] unused = find.apply(variables.get(variables.size() - 1));
    Tally before = standalone.ledger().total();
    double nonzeros = variables.stream().mapToLong(v -> nonzeros(find.apply(v))).sum();
    Tally after = standalone.ledger().total();
    double count = variables.size();
    return new Effort(
        (after.operations() - before.operations()) / count,
        (after.seconds() - before.seconds()) / count,
        nonzeros / count);
  }

  private static long nonzeros(double[] vector) {
    double largest = Arrays.stream(vector).map(Math::abs).max().orElse(0);
    return Arrays.stream(vector).filter(value -> Math.abs(value) > DUST * largest).count();
  }
}
