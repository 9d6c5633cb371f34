package org.etatape.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.assertj.core.data.Offset;
import org.etatape.format.ProblemReader;
import org.etatape.inverse.file.SparseVector;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.machine.Event;
import org.etatape.run.Contest;
import org.etatape.run.LeastCore;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.testing.ExactOracle;
import org.etatape.testing.RandomSettings;
import org.etatape.testing.SmallProblems;
import org.junit.jupiter.api.Test;

/** Several pivots to a pass, against rational arithmetic. */
class BatchTest {
  private static final List<Method> SHARING =
      List.of(
          Method.FORWARD,
          Method.BACKWARD_REWIND,
          Method.BACKWARD_COPY,
          Method.BACKWARD_BACKSPACE,
          Method.BACKWARD_REVERSE);

  @Property(tries = 300, seed = "10")
  void batchesGiveTheOraclesAnswerAndFollowersKeepInStep(@ForAll long seed) {
    Problem problem = SmallProblems.random(seed, 12, 14);
    ExactOracle.Answer answer = ExactOracle.solve(problem);
    List<Contest.Entry> entries = Contest.run(problem, batches(seed), SHARING, false);
    for (Contest.Entry entry : entries) {
      Result result = entry.result();
      assertThat(result.status()).as("%s", result.settings()).isEqualTo(answer.status());
      assertThat(result.iterations()).isEqualTo(entries.get(0).result().iterations());
      if (answer.status() == Status.OPTIMAL) {
        assertThat(result.objective()).isCloseTo(answer.objective(), near(answer.objective()));
      }
    }
  }

  @Property(tries = 600, seed = "5")
  void theirRowsAndColumnsEqualTheExactTableau(@ForAll long seed) {
    Problem problem = SmallProblems.random(seed, 10, 12);
    Method method = SHARING.get(Math.floorMod(seed, SHARING.size()));
    assertExactTableau(problem, batches(seed).with("textbook", "yes").withMethod(method));
  }

  /** In so little core, candidates are lost and cross vectors often need a second pass. */
  @Property(tries = 300, seed = "7")
  void soDoPackedOnes(@ForAll long seed) {
    Problem problem = SmallProblems.random(seed, 12, 16);
    Method method = SHARING.get(Math.floorMod(seed, SHARING.size()));
    assertExactTableau(
        problem, packed(problem, batches(seed).with("textbook", "yes").withMethod(method), seed));
  }

  @Property(tries = 400, seed = "8")
  void packedBatchesGiveTheOraclesAnswerWithinTheirCore(@ForAll long seed, @ForAll Method method) {
    Problem problem = SmallProblems.random(seed, 14, 18);
    ExactOracle.Answer answer = ExactOracle.solve(problem);
    Settings settings = packed(problem, batches(seed).withMethod(method), seed);
    Result result = Contest.run(problem, settings, List.of(method), true).get(0).result();

    assertThat(result.status()).as("%s", settings).isEqualTo(answer.status());
    if (answer.status() == Status.OPTIMAL) {
      assertThat(result.objective()).isCloseTo(answer.objective(), near(answer.objective()));
    }
  }

  /**
   * Wrong reduced costs would end the first phase early, and the audit would send the answer back.
   */
  @Property(tries = 300, seed = "9")
  void theArtificialObjectiveMayChangeInMidBatch(@ForAll long seed) {
    Problem problem = SmallProblems.random(seed, 10, 14);
    Settings settings =
        batches(seed)
            .with("phase1", "artificial")
            .with("textbook", "yes")
            .with("reinvert", "never");
    Result result = Solver.solve(problem, settings);
    assertThat(result.status()).isEqualTo(ExactOracle.solve(problem).status());
    assertThat(events(problem, settings)).noneMatch(SimplexEvent.Remark.class::isInstance);
  }

  private static void assertExactTableau(Problem problem, Settings settings) {
    int n = problem.columnCount();
    BigFraction[][] table = new BigFraction[problem.rowCount()][n];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, BigFraction.ZERO));
    for (int j = 0; j < n; j++) {
      for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
        table[problem.entryRow(k)][j] = new BigFraction(problem.entryValue(k));
      }
    }
    List<Integer> nonbasic = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    List<Integer> basic = new ArrayList<>(IntStream.range(n, n + table.length).boxed().toList());
    SimplexEvent.PivotVectors vectors = null;
    for (Event event : events(problem, settings)) {
      if (event instanceof SimplexEvent.PivotVectors latest) {
        vectors = latest;
      } else if (event instanceof SimplexEvent.Iteration iteration && iteration.leaving() >= 0) {
        int p = basic.indexOf(iteration.leaving());
        int q = nonbasic.indexOf(iteration.entering());
        for (int i = 0; i < table.length; i++) {
          double exact = table[i][q].doubleValue();
          assertThat(entry(vectors.column(), basic.get(i))).isCloseTo(exact, near(exact));
        }
        for (int j = 0; j < n; j++) {
          double exact = table[p][j].doubleValue();
          assertThat(entry(vectors.row(), nonbasic.get(j))).isCloseTo(exact, near(exact));
        }
        ExactOracle.exchange(table, p, q);
        basic.set(p, iteration.entering());
        nonbasic.set(q, iteration.leaving());
      }
    }
  }

  /** The values lag behind in a dual batch, and its bound flips are all made in one pass. */
  @Property(tries = 600, seed = "6")
  void everyPointOnTheWayMeetsTheEquations(@ForAll long seed) {
    Problem problem = SmallProblems.random(seed, 10, 14);
    int n = problem.columnCount();
    for (Event event : events(problem, batches(seed).with("textbook", "no"))) {
      if (event instanceof SimplexEvent.Vertex vertex) {
        double[] sums = new double[problem.rowCount()];
        for (int j = 0; j < n; j++) {
          for (int k = problem.columnStart(j); k < problem.columnStart(j + 1); k++) {
            sums[problem.entryRow(k)] += problem.entryValue(k) * entry(vertex.values(), j);
          }
        }
        for (int i = 0; i < sums.length; i++) {
          double limit =
              Double.isFinite(problem.rowUpper(i)) ? problem.rowUpper(i) : problem.rowLower(i);
          assertThat(sums[i] + entry(vertex.values(), n + i))
              .isCloseTo(Double.isFinite(limit) ? limit : 0, near(sums[i]));
        }
      }
    }
  }

  /** Six equalities that hold from the start, and then six independent columns: one batch each. */
  @Test
  void step7AndThePrimalPhaseEachShareOnePass() {
    Problem.Builder builder = Problem.builder("apart").maximize(true);
    for (int k = 0; k < 6; k++) {
      builder.add(builder.addRow("e" + k, 0, 0), builder.addColumn("a" + k, 0, 0, 9), 2);
      builder.add(
          builder.addRow("r" + k, Double.NEGATIVE_INFINITY, 4),
          builder.addColumn("b" + k, 1, 0, Double.POSITIVE_INFINITY),
          2);
    }
    Settings settings =
        Settings.standard()
            .with("reinvert", "never")
            .with("textbook", "yes")
            .with("block", "factor")
            .with("buffers", "1");

    Result single = Solver.solve(builder.build(), settings);
    Result batched = Solver.solve(builder.build(), settings.with("batch", "6"));

    assertThat(List.of(single.iterations(), batched.iterations())).containsOnly(12L);
    assertThat(single.drives().get("eta").rewinds()).isEqualTo(12);
    assertThat(batched.drives().get("eta").rewinds()).isEqualTo(2);
    assertThat(batched.drives().get("eta-prime").rewinds()).isEqualTo(2);
  }

  /** Forty rows of works take 25,000 words whole. */
  @Test
  void onlyARunThatSharesNoPivotsPacksItsVectors() {
    Problem works = ProblemReader.standard().open("works");
    Settings tight =
        Settings.standard().with("core", "14000").with("batch", "40").with("pricing", "devex");
    assertThat(Contest.run(works, tight, List.of(Method.FORWARD, Method.CLASSIC), false))
        .allMatch(entry -> entry.result().status() == Status.OPTIMAL);
    assertThat(Contest.run(works, tight, SHARING.subList(0, 2), false))
        .allMatch(entry -> entry.result().status() == Status.CORE_TOO_SMALL);
  }

  @Test
  void aBatchStopsAtTheIterationLimit() {
    Settings settings = Settings.standard().with("batch", "10").with("iteration-limit", "13");
    Result result = Solver.solve(ProblemReader.standard().open("works"), settings);
    assertThat(result.status()).isEqualTo(Status.ITERATION_LIMIT);
    assertThat(result.iterations()).isEqualTo(13);
  }

  /** Core for a single pivot and for the tables of eight candidates, and little more. */
  private static Settings packed(Problem problem, Settings settings, long seed) {
    Settings single = settings.with("batch", "2").with("candidates", "2");
    long least = LeastCore.of(problem, single, List.of(settings.method()), true);
    return settings
        .with("batch", "8")
        .with("candidates", "8")
        .with("core", Long.toString(least + 150 + Math.floorMod(seed / 3, 60)));
  }

  private static Settings batches(long seed) {
    return RandomSettings.of(seed).with("batch", Integer.toString(2 + Math.floorMod(seed / 7, 9)));
  }

  private static List<Event> events(Problem problem, Settings settings) {
    List<Event> events = new ArrayList<>();
    Settings able =
        settings.withMachine(
            settings.machine().with(settings.method().ability(settings.machine())));
    new Run(problem, able).listen(Detail.VECTORS, events::add).execute();
    return events;
  }

  private static double entry(SparseVector vector, int variable) {
    return IntStream.range(0, vector.size())
        .filter(k -> vector.index(k) == variable)
        .mapToDouble(vector::value)
        .sum();
  }

  private static Offset<Double> near(double exact) {
    return within(1e-7 * (1 + Math.abs(exact)));
  }
}
