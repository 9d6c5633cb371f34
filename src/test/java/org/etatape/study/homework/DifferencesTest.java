package org.etatape.study.homework;

import static org.assertj.core.api.Assertions.assertThat;

import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.machine.Machine;
import org.etatape.machine.MachineField;
import org.etatape.run.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
  private static final String SET =
      "Maximize|z: 5 x + 4 y + 1|Subject To|a: 2 x + 3 y <= 12|b: 7 x >= 1|Bounds|1 <= y <= 9|End";

  private static Problem read(String text) {
    return ProblemReader.standard().reading("m.lp", text.replace('|', '\n')).problem();
  }

  private static Problem zeros(double zero) {
    return read(SET).toBuilder()
        .rowLimits(0, zero, zero)
        .columnLimits(0, zero, zero)
        .cost(0, zero)
        .build();
  }

  @ParameterizedTest
  @CsvSource({
    "2 x, 2.000001 x, column x is not the same",
    "7 x, -7 x, column x is not the same",
    "3 y, 6 y, column y is not the same",
    "7 x, 7 x + y, column y is not the same",
    "2 x + 3 y <= 12|b: 7 x, 7 x + 3 y <= 12|b: 2 x, column x is not the same",
    "+ 3 y <= 12|b: 7 x, <= 12|b: 7 x + 3 y, column y is not the same",
    "4 y, 8 y, column y is not the same",
    "1 <= y, 2 <= y, column y is not the same",
    "<= 9, <= 8, column y is not the same",
    "' y', ' w', column w is not the same",
    "<= 12, <= 13, row a is not the same",
    ">= 1, >= 2, row b is not the same",
    "b:, c:, row c is not the same",
    "+ 1, + 2, its objective has another constant",
    "Maximize, Minimize, it minimises",
    "|Bounds, |c: x <= 5|Bounds, 'it is 3 by 2, not 2 by 2'",
    "7 x, 7 x + w, 'it is 2 by 3, not 2 by 2'"
  })
  void anyChangeToTheProblemIsFound(String from, String to, String difference) {
    assertThat(Differences.of(read(SET.replace(from, to)), read(SET))).contains(difference);
  }

  @Test
  void aSlacksCostCountsButNotTheOrderOfTermsOrTheSignOfZero() {
    Problem set = read(SET);
    Problem minusZeros =
        set.toBuilder().slackCost(0, -0.0).columnLimits(0, -0.0, set.columnUpper(0)).build();

    assertThat(Differences.of(set.toBuilder().slackCost(1, 2).build(), set))
        .contains("row b is not the same");
    assertThat(Differences.of(read(SET.replace("2 x + 3 y", "3 y + 2 x")), set)).isEmpty();
    assertThat(Differences.of(minusZeros, set)).isEmpty();
    assertThat(Differences.of(zeros(-0.0), zeros(0))).isEmpty();
  }

  @Test
  void everyChangedSettingAndMachineFieldIsListed() {
    Settings set = Settings.standard();
    Machine faster =
        set.machine().with(MachineField.REWIND_IPS, "900").with(MachineField.DESCRIPTION, "Mine");

    assertThat(Differences.of(set.withMachine(faster).with("buffers", "9"), set))
        .containsExactly(
            "rewind-ips 900, not " + set.machine().value(MachineField.REWIND_IPS),
            "buffers 9, not 6");
    assertThat(Differences.of(set, set.with("buffers", "9"))).containsExactly("buffers 6, not 9");
    assertThat(Differences.of(set.withMachine(Machine.open("pdp10")), set))
        .containsExactly("machine pdp10, not standard");
  }
}
