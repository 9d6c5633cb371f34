package org.etatape.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etatape.lp.Problem;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Status;
import org.etatape.machine.NumberFormat;
import org.etatape.run.Contest;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.testing.ExactOracle;
import org.etatape.testing.RandomSettings;
import org.etatape.testing.SmallProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method, under odd options, against rational arithmetic. */
class ExactAnswersTest {
  private static final List<Method> ALL = List.of(Method.values());

  @Property(tries = 1500, seed = "1973")
  void everyMethodAgreesWithTheOracle(@ForAll long seed) {
    Problem problem = SmallProblems.random(seed, 8, 9);
    ExactOracle.Answer answer = ExactOracle.solve(problem);
    for (Contest.Entry entry : Contest.run(problem, RandomSettings.of(seed), ALL, seed % 4 == 0)) {
      agrees(entry.result(), answer, 1e-9);
    }
  }

  @Test
  void theRandomProblemsCoverEveryVerdict() {
    Map<Status, Long> counts =
        java.util.stream.LongStream.range(0, 200)
            .mapToObj(seed -> ExactOracle.solve(SmallProblems.random(seed, 8, 9)).status())
            .collect(Collectors.groupingBy(status -> status, Collectors.counting()));
    assertThat(counts).hasSize(3);
    assertThat(counts.values()).allMatch(count -> count >= 15);
  }

  @Property(tries = 400, seed = "339")
  void unitsAndOrderDoNotChangeTheAnswer(@ForAll long seed) {
    Problem problem = SmallProblems.random(seed, 8, 9);
    agrees(
        Solver.solve(SmallProblems.disguised(problem, seed, 3)), ExactOracle.solve(problem), 1e-7);
  }

  @ParameterizedTest
  @EnumSource
  void shortArithmeticIsRightAndSeldomLost(NumberFormat format) {
    int lost = 0;
    for (long seed = 0; seed < 100; seed++) {
      Problem problem = SmallProblems.random(seed, 8, 9);
      Result result =
          Solver.solve(problem, RandomSettings.of(seed).with("arithmetic", format.label()));
      if (result.status() == Status.LOST_ACCURACY) {
        lost++;
      } else {
        agrees(result, ExactOracle.solve(problem), 2e-3);
      }
    }
    assertThat(lost).isLessThanOrEqualTo(1);
  }

  @Property(tries = 1200, seed = "7")
  void forceMakesAnyProblemFeasible(@ForAll long seed, @ForAll Method method) {
    Problem problem = SmallProblems.random(seed, 8, 9);
    Settings settings = RandomSettings.of(seed).with("force-feasible", "yes");
    Status status = ExactOracle.solve(problem).status();
    for (Contest.Entry entry :
        Contest.run(problem, settings, List.of(method, Method.FORWARD), false)) {
      Result result = entry.result();
      assertThat(result.status()).as(result.message()).isEqualTo(status);
      assertThat(result.relaxation().isPresent()).isEqualTo(status == Status.INFEASIBLE);
      result.relaxation().ifPresent(relaxation -> solvesTheMovedProblem(problem, relaxation));
    }
  }

  private static void solvesTheMovedProblem(Problem problem, Relaxation relaxation) {
    assertThat(relaxation.moves()).isNotEmpty();
    // A hair more room, since a moved limit is a rounded number and the oracle is exact.
    List<Relaxation.Move> roomier =
        relaxation.moves().stream()
            .map(
                m ->
                    new Relaxation.Move(
                        m.isRow(),
                        m.index(),
                        m.isUpper(),
                        m.from(),
                        m.to() + (m.isUpper() ? 0x1p-36 : -0x1p-36)))
            .toList();
    ExactOracle.Answer answer = ExactOracle.solve(Relaxation.apply(problem, roomier));
    assertThat(relaxation.solution().status()).isEqualTo(answer.status());
    if (answer.status() == Status.OPTIMAL) {
      assertThat(relaxation.solution().objective()).isCloseTo(answer.objective(), within(1e-6));
    }
  }

  private static void agrees(Result result, ExactOracle.Answer answer, double tolerance) {
    assertThat(result.status())
        .as("%s: %s", result.settings(), result.message())
        .isEqualTo(answer.status());
    if (answer.status() == Status.OPTIMAL) {
      assertThat(result.objective())
          .as("%s", result.settings())
          .isCloseTo(answer.objective(), within(tolerance * (1 + Math.abs(answer.objective()))));
    }
  }
}
