package org.etatape.worksheet;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;
import org.etatape.replay.tableau.TextbookTableau;
import org.etatape.replay.trace.TraceStep;
import org.etatape.replay.trace.Traces;
import org.etatape.replay.trace.VectorTrace;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.run.recording.Recorder;
import org.etatape.text.ShortNumber;

/**
 * A small problem that suits pencil and paper, and its solves by both methods. Problems are drawn
 * from the seed until one takes four pivots, with no tie and only easy numbers.
 */
record Exercise(Timeline forward, Timeline backward) {
  static final int ROWS = 3;
  static final int COLUMNS = 4;

  /** With fewer, BTRAN would rewind no more often than the forward method. */
  static final int PIVOTS = 4;

  /** Every factor goes to tape, and no shortcut hides any of them. */
  static final Settings SETTINGS =
      Settings.standard()
          .with("textbook", "yes")
          .with("block", "factor")
          .with("buffers", "1")
          .with("reinvert", "never")
          .with("restart", "no");

  private static final int[] ENTRIES = {0, 1, 1, 1, 2, 2, 3};
  private static final String EASY = "-?([0-9]{1,3}|[0-9]{1,2}/[234])";

  static Exercise of(long seed) {
    Random random = new Random(seed);
    while (true) {
      Problem problem = draw("worksheet-" + seed, random);
      Result trial = Solver.solve(problem, SETTINGS);
      if (trial.status() == Status.OPTIMAL && trial.iterations() == PIVOTS) {
        Timeline forward = record(problem, Method.FORWARD);
        if (IntStream.rangeClosed(0, PIVOTS).allMatch(k -> isEasy(tableau(forward, k)))) {
          Exercise exercise = new Exercise(forward, record(problem, Method.BACKWARD_REWIND));
          if (isWorthTracing(exercise.row(forward))
              && isWorthTracing(exercise.row(exercise.backward))) {
            return exercise;
          }
        }
      }
    }
  }

  Problem problem() {
    return forward.problem();
  }

  /** The tableau after so many pivots. */
  static TextbookTableau tableau(Timeline solve, int pivots) {
    return TextbookTableau.at(solve, solve.stops(Unit.ITERATION).get(pivots));
  }

  /** The row of the last pivot, as one of the solves found it. */
  VectorTrace row(Timeline solve) {
    return new Traces(solve).ofIteration(PIVOTS).get(1);
  }

  private static Problem draw(String name, Random random) {
    Problem.Builder builder = Problem.builder(name).maximize(true);
    for (int j = 0; j < COLUMNS; j++) {
      builder.addColumn("x" + (j + 1), 2 + random.nextInt(8), 0, Double.POSITIVE_INFINITY);
    }
    for (int i = 0; i < ROWS; i++) {
      builder.addRow("r" + (i + 1), Double.NEGATIVE_INFINITY, 2 * (2 + random.nextInt(11)));
      for (int j = 0; j < COLUMNS; j++) {
        builder.add(i, j, ENTRIES[random.nextInt(ENTRIES.length)]);
      }
    }
    return builder.build();
  }

  private static Timeline record(Problem problem, Method method) {
    return new Timeline(Recorder.record(problem, SETTINGS.withMethod(method), Map.of(), e -> {}));
  }

  /** A tie would let two students take different routes, both of them right. */
  private static boolean isEasy(TextbookTableau tableau) {
    TextbookTableau.Row objective = tableau.objectives().get(0);
    boolean easy =
        Stream.concat(tableau.rows().stream(), Stream.of(objective))
            .flatMap(row -> Stream.concat(row.entries().stream(), Stream.of(row.value())))
            .allMatch(cell -> cell.matches(EASY));
    if (tableau.pivotRow() < 0) {
      return easy;
    }
    List<String> ratios = tableau.rowRatios();
    List<String> rates = objective.entries();
    return easy
        && Collections.frequency(ratios, ratios.get(tableau.pivotRow())) == 1
        && Collections.frequency(rates, rates.get(tableau.pivotColumn())) == 1;
  }

  /** Its numbers are easy, and at least two factors change it. */
  private static boolean isWorthTracing(VectorTrace row) {
    long changing =
        row.steps().stream().filter(s -> s.factor().isPresent() && !s.changes().isEmpty()).count();
    return changing >= 2
        && IntStream.rangeClosed(0, row.last())
            .mapToObj(row::vectorAfter)
            .flatMapToDouble(Arrays::stream)
            .allMatch(value -> ShortNumber.of(value).matches(EASY))
        && row.steps().stream()
            .map(TraceStep::factor)
            .flatMap(factor -> factor.stream())
            .flatMapToDouble(factor -> Arrays.stream(factor.dense(COLUMNS)))
            .allMatch(value -> ShortNumber.of(value).matches(EASY));
  }
}
