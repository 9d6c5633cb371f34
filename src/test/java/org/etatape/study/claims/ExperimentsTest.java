package org.etatape.study.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiConsumer;
import org.etatape.lp.Solution;
import org.etatape.machine.NumberFormat;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.run.StandaloneTableau;
import org.etatape.study.generate.Family;
import org.etatape.study.generate.Generator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExperimentsTest {
  private static Subject subject(Family family, int rows, int columns, double density) {
    return new Subject(
        "p", Generator.generate(family, rows, columns, density, 3), Settings.standard());
  }

  private static Trial.Reading reading(
      Subject subject, BiConsumer<Subject, Measurements> experiment, String condition) {
    Measurements measurements = new Measurements("p");
    experiment.accept(subject, measurements);
    return Measurements.trials(List.of(measurements)).stream()
        .filter(trial -> trial.condition().equals(condition))
        .findFirst()
        .orElseThrow()
        .readings()
        .get(0);
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void aRepeatedHistoryEndsAtTheBasisOfTheOptimum(Family family) {
    Subject subject = subject(family, 30, 50, family.usualDensity());
    PivotHistory history = subject.history();
    StandaloneTableau standalone = new StandaloneTableau(subject.problem, subject.settings);
    int half = history.pivots.size() / 2;

    assertThat(history.jump(standalone, half)).isTrue();
    assertThat(history.repeat(standalone, half, history.pivots.size())).isTrue();
    Solution solution = history.result.solution().orElseThrow();
    for (int j = 0; j < subject.problem.columnCount(); j++) {
      double value = solution.value(j);
      if (value > subject.problem.columnLower(j) + 1e-6
          && value < subject.problem.columnUpper(j) - 1e-6) {
        assertThat(standalone.tableau().basis().isBasic(j)).as("column %d", j).isTrue();
      }
    }
  }

  @Test
  void aMatrixWhosePivotsAreAllOneHasNoRoundOff() {
    List<RoundOff.Errors> errors =
        RoundOff.errors(subject(Family.TRANSPORT, 20, 100, 1), NumberFormat.IEEE32);

    assertThat(errors).isNotEmpty().containsOnly(new RoundOff.Errors(0, 0));
  }

  @Test
  void errorsAreOfTheOrderOfTheFormatsOwnRounding() {
    Subject subject = subject(Family.RANDOM, 20, 30, 0.5);
    for (NumberFormat format : List.of(NumberFormat.IEEE32, NumberFormat.ICL1900)) {
      Subject onMachine =
          new Subject("p", subject.problem, Settings.standard().with("arithmetic", format.label()));
      Trial.Reading errors = reading(onMachine, RoundOff::measure, "in " + format.label());

      assertThat(
              List.of(
                  errors.first() / format.unitRoundoff(), errors.second() / format.unitRoundoff()))
          .allMatch(units -> units > 0.1 && units < 2000);
      assertThat(errors.first()).isNotEqualTo(errors.second());
    }
  }

  /**
   * With no zeros, each of k factors takes a multiplication and an addition for all but one entry.
   */
  @Test
  void aFullMatrixCostsWhatAHandCountSays() {
    Subject made = subject(Family.RANDOM, 40, 120, 1);
    Subject subject = new Subject("p", made.problem, Settings.standard().with("crash", "no"));
    Probe probe = Probe.at(subject, subject.history(), Method.FORWARD, 0, 1).orElseThrow();

    // One sampled vector may be that of the variable just exchanged, which costs the same.
    assertThat(probe.columns().operations()).isCloseTo(2 * 39 + 1, within(1.0));
    assertThat(probe.rows().operations()).isCloseTo(2 * 119 + 1, within(1.0));
    assertThat(probe.rows().nonzeros()).isEqualTo(120);
  }

  @Test
  void thePredictionForAFullMatrixIsTwoKTimesTheLength() {
    Subject subject = subject(Family.RANDOM, 10, 30, 1);
    Trial.Reading withM = reading(subject, OperationCounts::measure, "for a forward row (2p²km)");
    Trial.Reading withN = reading(subject, OperationCounts::measure, "for a forward row (2p²kn)");
    Result solve = Solver.solve(subject.problem, Settings.standard().with("crash", "no"));

    assertThat(withM.second() % (2 * 10)).isZero();
    assertThat(withM.second()).isBetween(2.0 * 10, 2.0 * 10 * solve.iterations());
    assertThat(withN.second()).isEqualTo(3 * withM.second());
  }

  @Test
  void restartingSavesArithmeticOnADenseProblem() {
    Subject made = subject(Family.RANDOM, 30, 40, 1);
    Subject subject = new Subject("p", made.problem, Settings.standard().with("reinvert", "never"));
    Trial.Reading operations = reading(subject, Restarting::measure, "in pivots that can restart");

    assertThat(operations.first()).isLessThan(operations.second());
  }
}
