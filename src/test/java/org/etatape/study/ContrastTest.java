package org.etatape.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.etatape.format.ProblemReader;
import org.etatape.report.GapText;
import org.etatape.report.Phrasing;
import org.etatape.run.Contest;
import org.etatape.run.Method;
import org.etatape.run.Scenario;
import org.etatape.run.Settings;
import org.etatape.simplex.event.Detail;
import org.etatape.study.Contrast.Cause;
import org.junit.jupiter.api.Test;

class ContrastTest {
  private static final List<Method> PAIR = Scenario.BARE.methods();
  private static final Settings STANDARD = Settings.standard();
  private static final Settings BARE = STANDARD.withScenario(Scenario.BARE);
  private static final Settings BY_HAND = BARE.with("textbook", "yes");

  private final Map<Method, RowRewinds> rows = new EnumMap<>(Method.class);

  private Gap race(String example, Settings settings) {
    List<Contest.Entry> runs =
        Contest.run(
            ProblemReader.standard().open(example),
            settings,
            settings.scenario().map(Scenario::methods).orElse(PAIR),
            false,
            (method, run) -> {
              rows.put(method, new RowRewinds());
              run.listen(Detail.ITERATIONS, rows.get(method));
            });
    return Gap.between(runs.get(0).result(), runs.get(1).result());
  }

  /**
   * By hand: a primal pivot's column has just gone through the one buffer, and the new factor after
   * it, so BTRAN makes a trip for each older factor. Forward reads η′ once, if there is any of it.
   */
  @Test
  void aRowTakesOneRewindForwardAndOneForEachFactorBackward() {
    race("workshop", BY_HAND);
    assertThat(rows.get(Method.FORWARD).rows())
        .containsExactly(
            new RowRewinds.Row(1, 0, 0, 0),
            new RowRewinds.Row(2, 1, 1, 1),
            new RowRewinds.Row(3, 2, 2, 1));
    assertThat(rows.get(Method.BACKWARD_REWIND).rows())
        .extracting(RowRewinds.Row::rewinds)
        .containsExactly(0, 1, 2);
  }

  @Test
  void aLongFileTakesARewindForEachBufferful() {
    Gap gap = race("works", BARE.with("buffers", "4").with("iteration-limit", "80"));
    assertThat(rows.get(Method.FORWARD).rows()).allMatch(row -> row.rewinds() <= 1);
    // Some of the four buffers may wait with new factors, and the last bufferful is free.
    assertThat(rows.get(Method.BACKWARD_REWIND).curve())
        .hasSizeGreaterThan(70)
        .allMatch(p -> p.rewinds() >= p.blocks() / 4 - 1 && p.rewinds() <= p.blocks() / 2.0);
    assertThat(gap.contrast().causes()).containsExactly(Cause.LONG_FILE);
    assertThat(GapText.whyRewinds(gap)).startsWith("backward-rewind rewound").contains("bufferful");
    assertThat(GapText.advice(gap, Phrasing.LAB)).isEmpty();
  }

  @Test
  void threePivotsAreTooFew() {
    Gap gap = race("workshop", BY_HAND);
    assertThat(GapText.explainRewinds(gap, Phrasing.CONSOLE))
        .contains("3 pivots are too few", "k(k+1)/2", "6 and 6 times", "`load works`")
        .doesNotContain("scenario");
  }

  @Test
  void adviceIsInTheTermsOfItsPlaceAndOverridesWhatWasGiven() {
    Gap gap = race("workshop", STANDARD);
    assertThat(GapText.whyRewinds(gap))
        .startsWith("forward rewound more than backward-rewind")
        .contains("no factor ever reached tape");
    assertThat(GapText.advice(gap, Phrasing.COMMAND_LINE).orElseThrow())
        .contains("--scenario bare");
    assertThat(GapText.advice(gap, Phrasing.CONSOLE).orElseThrow()).contains("set scenario bare");
    Gap given = race("workshop", STANDARD.with("buffers", "9"));
    assertThat(GapText.advice(given, Phrasing.COMMAND_LINE).orElseThrow())
        .contains("--buffers 1 --block factor --reinvert never");
  }

  @Test
  void eachRemedyIsNamedWhereItIsAtWork() {
    Map.of(
            Scenario.STANDARD, Cause.SHORT_FILE,
            Scenario.COPY, Cause.REVERSED_COPY,
            Scenario.REVERSING, Cause.DRIVES_GO_BACK,
            Scenario.IN_CORE, Cause.ALL_IN_CORE)
        .forEach(
            (scenario, cause) ->
                assertThat(race("works", STANDARD.withScenario(scenario)).contrast().cause())
                    .isEqualTo(cause));
    assertThat(race("works", STANDARD.with("hold", "max")).contrast().causes())
        .contains(Cause.MATRIX_IN_CORE);
  }

  @Test
  void aRunThatGaveUpIsNotExplained() {
    Gap gap = race("works", STANDARD.with("core", "100"));
    assertThat(GapText.explainRewinds(gap, Phrasing.LAB))
        .startsWith("The rewinds cannot be compared")
        .doesNotContain("try");
  }
}
