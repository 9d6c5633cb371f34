package org.etatape.study.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictRulesTest {
  /** A trial whose problems have these ratios. */
  private static Trial trial(Measure.Expectation expectation, String ratios) {
    return new Trial(
        new Measure("figures are taken", "a", "b", expectation),
        "",
        false,
        Arrays.stream(ratios.split(" ", -1))
            .map(r -> new Trial.Reading("p", Double.parseDouble(r), 1))
            .toList());
  }

  private static Finding.Conclusion conclusion(Trial... trials) {
    return new Finding(Claim.TAPE, List.of(trials), List.of(), List.of()).conclusion();
  }

  @ParameterizedTest
  @CsvSource({
    "LESS, 0.5 0.5 1.1, true",
    "LESS, 0.99 0.99 0.99, false",
    "LESS, 0.001 1.1 1.1, false",
    "LESS, 0.9 0.9 50, false",
    "LESS, 0 0, true",
    "NO_GAIN, 0.97 1.2, true",
    "NO_GAIN, 0.95 0.9 1, false",
    "SAME, 0.8 1.4, true",
    "SAME, 0.1 10, false",
    "SAME, 0.6 0.6, false",
    "ROUGHLY, 0.6 0.6, true",
    "ROUGHLY, 0 0, false"
  })
  void aTrialNeedsBothItsMeanAndMostOfItsProblems(
      Measure.Expectation expected, String ratios, boolean holds) {
    assertThat(trial(expected, ratios).holds()).isEqualTo(holds);
  }

  @Test
  void meansAreGeometric() {
    assertThat(trial(Measure.Expectation.LESS, "2 8 0").ratio()).isCloseTo(4, within(1e-12));
  }

  @Test
  void theConclusionFollowsFromTheTrials() {
    Trial passed = trial(Measure.Expectation.LESS, "0.5");
    Trial failed = trial(Measure.Expectation.LESS, "2");

    assertThat(conclusion(passed, passed)).isEqualTo(Finding.Conclusion.HOLDS);
    assertThat(conclusion(passed, failed)).isEqualTo(Finding.Conclusion.HOLDS_ONLY_WHEN);
    assertThat(conclusion(failed, failed)).isEqualTo(Finding.Conclusion.NOT_SUPPORTED);
    assertThat(conclusion(passed, new Trial(failed.measure(), "", true, failed.readings())))
        .isEqualTo(Finding.Conclusion.HOLDS);
    assertThat(conclusion()).isEqualTo(Finding.Conclusion.NOT_TESTED);
  }
}
