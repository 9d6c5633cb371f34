package org.etatape.report.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.etatape.study.claims.Claim;
import org.etatape.study.claims.Finding;
import org.etatape.study.claims.Measure;
import org.etatape.study.claims.Trial;
import org.junit.jupiter.api.Test;

class CasesTest {
  private static Trial trial(String counted, String condition, double ratio) {
    return new Trial(
        new Measure(counted + " are counted", "a", "b", Measure.Expectation.LESS),
        condition,
        false,
        List.of(new Trial.Reading("p", ratio, 1)));
  }

  private static String sentence(Claim claim, Trial... trials) {
    return Cases.sentence(new Finding(claim, List.of(trials), List.of(), List.of()));
  }

  @Test
  void theFiguresPutEachCaseOnItsSide() {
    assertThat(
            sentence(
                Claim.ORDINARY_ROW,
                trial("nonzeros", "", 0.5),
                trial("operations", "", 0.5),
                trial("seconds", "", 2)))
        .isEqualTo(
            "True when we count nonzeros or arithmetic, false when we count time with tape motion.");
    assertThat(sentence(Claim.ORDINARY_ROW, trial("nonzeros", "", 2), trial("seconds", "", 0.5)))
        .isEqualTo("True when we count time with tape motion, false when we count nonzeros.");
  }

  @Test
  void aSideWithNoCaseSaysSo() {
    assertThat(sentence(Claim.ROUND_OFF, trial("errors", "in ieee32", 0.99)))
        .isEqualTo("True in no case that was tried, false when numbers are in ieee32.");
  }

  @Test
  void aCaseWhoseTrialsDisagreeStandsOnBothSides() {
    assertThat(
            sentence(
                Claim.TAPE,
                trial("rewinds", "against backward-copy", 1.2),
                trial("seconds", "against backward-copy", 0.8)))
        .isEqualTo(
            "True when BTRAN keeps a reversed copy and we count seconds,"
                + " false when BTRAN keeps a reversed copy and we count rewinds.");
  }
}
