package org.etatape.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.etatape.lp.Problem;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.run.Contest;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.testing.ExactOracle;
import org.etatape.testing.RandomSettings;
import org.etatape.testing.ScaledProblems;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Problems that no fixed tolerance suits, against rational arithmetic. */
class BadlyScaledTest {
  /** Set {@code -Detatape.scaled=200000} for the long run. */
  private static final int PROBLEMS = Integer.getInteger("etatape.scaled", 10_000);

  /** The first seeds whose first answer was refused. */
  private static final List<Integer> HARD = new ArrayList<>();

  private static final List<Result> UNPROVED = new ArrayList<>();
  private static final List<String> WRONG = new ArrayList<>();

  @BeforeAll
  static void solveTheFamily() {
    Map<String, Integer> counts = new TreeMap<>();
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = ScaledProblems.random(seed);
      boolean[] refused = {false};
      Result result =
          new Run(problem, Settings.standard())
              .listen(
                  Detail.COUNTS,
                  event ->
                      refused[0] |=
                          event instanceof SimplexEvent.Remark remark
                              && remark.text().contains("back to work"))
              .execute();
      if (refused[0]) {
        HARD.add(seed);
      }
      if (!result.solution().map(Solution::isExact).orElse(false)) {
        UNPROVED.add(result);
      }
      if (result.status().isVerdict() && !agrees(result, ExactOracle.solve(problem), 1e-12)) {
        WRONG.add(problem.name());
      }
      counts.merge(result.status().label(), 1, Integer::sum);
    }
    System.out.println(
        counts
            + ": "
            + HARD.size()
            + " sent back to work, "
            + UNPROVED.size()
            + " not proved, "
            + WRONG.size()
            + " wrong");
  }

  @Test
  void noVerdictIsWrongAndAtMostOneInTenThousandIsUnproved() {
    assertThat(WRONG).isEmpty();
    assertThat(UNPROVED).hasSizeLessThanOrEqualTo(PROBLEMS / 10_000);
    assertThat(HARD).hasSizeGreaterThan(20);
  }

  @Test
  void everyMethodRecoversUnderAnyOptionsWhetherItLeadsOrFollows() {
    for (int seed : HARD) {
      Problem problem = ScaledProblems.random(seed);
      ExactOracle.Answer answer = ExactOracle.solve(problem);
      Settings settings = RandomSettings.of(seed).with("reinvert", "auto");
      List<Contest.Entry> entries =
          Contest.run(problem, settings, List.of(Method.values()), seed % 3 == 0);
      for (Contest.Entry entry : entries) {
        assertThat(agrees(entry.result(), answer, 1e-12))
            .as("%d, %s: %s", seed, entry.result().settings(), entry.result().message())
            .isTrue();
        if (entry.leader().isPresent()) {
          assertThat(entry.result().iterations()).isEqualTo(entries.get(0).result().iterations());
        }
      }
    }
  }

  @Test
  void theRecoveryFindsRoomWhenBuffersFillCore() {
    Settings full =
        Settings.standard().with("buffers", "max").with("block", "16").with("core", "2000");
    for (int seed : HARD) {
      Problem problem = ScaledProblems.random(seed);
      assertThat(Solver.solve(problem, full).status())
          .isEqualTo(ExactOracle.solve(problem).status());
    }
  }

  /** Beside enough other rows, a problem is too large to be checked exactly by default. */
  @Test
  void theAuditAloneIsNotFooledBeyondItsTolerance() {
    int right = 0;
    for (int seed : HARD) {
      Problem problem = ScaledProblems.random(seed);
      Problem.Builder padded = problem.toBuilder();
      for (int k = 0; k < 1300; k++) {
        padded.add(padded.addRow("pad" + k, 0, 1), padded.addColumn("idle" + k, 0, 0, 1), 1);
      }
      right += agrees(Solver.solve(padded.build()), ExactOracle.solve(problem), 1e-6) ? 1 : 0;
    }
    // A few are wrong by less than the tolerance of their data, which only the exact check sees.
    assertThat(right).isGreaterThanOrEqualTo(HARD.size() * 95 / 100);
  }

  @Test
  void forceMendsWhatOnlyTheRecoveryFindsInfeasible() {
    Settings force = Settings.standard().with("force-feasible", "yes");
    for (int seed : HARD) {
      Problem problem = ScaledProblems.random(seed);
      Result result = Solver.solve(problem, force);
      Status status = ExactOracle.solve(problem).status();
      assertThat(result.status()).as("%d: %s", seed, result.message()).isEqualTo(status);
      assertThat(result.relaxation().isPresent()).isEqualTo(status == Status.INFEASIBLE);
    }
  }

  /** Such moves make no iteration, so no other limit would ever end the run. */
  @Test
  void forceStopsWhenItsMovesAreLostInRounding() {
    Map.of("ibm7094", 10_344, "ibm360", 25_882, "ieee32", 27_537)
        .forEach(
            (format, seed) -> {
              Result result =
                  Solver.solve(
                      ScaledProblems.random(seed),
                      Settings.standard().with("force-feasible", "yes").with("arithmetic", format));
              assertThat(result.status()).isEqualTo(Status.LOST_ACCURACY);
              assertThat(result.message()).contains("lost in rounding");
            });
  }

  private static boolean agrees(Result result, ExactOracle.Answer answer, double tolerance) {
    return result.status() == answer.status()
        && (answer.status() != Status.OPTIMAL
            || Math.abs(result.objective() - answer.objective())
                <= tolerance * Math.abs(answer.objective()));
  }
}
