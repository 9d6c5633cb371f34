package org.etatape.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etatape.cli.Cli;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.machine.Machine;
import org.etatape.testing.RandomSettings;
import org.etatape.testing.SmallProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeastCoreTest {
  private static final List<Method> ALL = List.of(Method.values());
  private static final Problem WIDE = ProblemReader.standard().open("wide");

  /** With reinversions at set times, the bases met do not depend on the size of core. */
  @ParameterizedTest
  @CsvSource({"works, standard, false", "wide, icl1905, true", "diet, ibm7094, false"})
  void everyMethodRunsInItAndNotInOneWordLess(String name, String machine, boolean independent) {
    Problem problem = ProblemReader.standard().open(name);
    Settings settings =
        Settings.standard().withMachine(Machine.open(machine)).with("reinvert", "20");
    long least = LeastCore.of(problem, settings, ALL, independent);

    assertThat(statuses(problem, settings, least, independent)).containsOnly(Status.OPTIMAL);
    assertThat(statuses(problem, settings, least - 1, independent)).contains(Status.CORE_TOO_SMALL);
  }

  @Test
  void withAutomaticReinversionItStillServes() {
    Problem problem = ProblemReader.standard().open("works");
    long least = LeastCore.of(problem, Settings.standard(), ALL, false);

    assertThat(statuses(problem, Settings.standard(), least, false)).containsOnly(Status.OPTIMAL);
    assertThat(statuses(problem, Settings.standard(), least * 9 / 10, false))
        .contains(Status.CORE_TOO_SMALL);
  }

  @Property(tries = 40, seed = "15")
  void onceTheLeastCoreServesWhateverTheOptions(@ForAll long seed) {
    Settings settings = RandomSettings.of(seed).with("core", "1x");
    assertThat(Contest.run(SmallProblems.random(seed, 12, 16), settings, ALL, false))
        .noneMatch(entry -> entry.result().status() == Status.CORE_TOO_SMALL);
  }

  @Test
  void aContestGivesEveryMethodTheSameMultipleRoundedUp() {
    long least = LeastCore.of(WIDE, Settings.standard(), ALL, false);
    assertThat(Contest.run(WIDE, Settings.standard().with("core", "1.5x"), ALL, false))
        .map(entry -> entry.result().coreWords())
        .containsOnly((3 * least + 1) / 2);
  }

  @Test
  void aLoneSolveGetsTheMultipleOfItsOwnLeast() {
    Settings classic = Settings.standard().withMethod(Method.CLASSIC);
    long least = LeastCore.of(WIDE, classic, List.of(Method.CLASSIC), true);
    Result result = Solver.solve(WIDE, classic.with("core", "2x"));

    assertThat(result.settings().get(Setting.CORE)).isEqualTo("" + 2 * least);
    assertThat(Solver.solve(WIDE, classic.with("core", "0.9x")).status())
        .isEqualTo(Status.CORE_TOO_SMALL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "compare", "check", "sweep buffers --values 2"})
  void theCommandsTakeAMultiple(String command) {
    Cli cli = Cli.run((Object[]) (command + " diet --core 1.5x").split(" ", -1));
    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.out()).doesNotContain("64K", "65,536");
  }

  @ParameterizedTest
  @CsvSource({"1.50X, 1.5x", "2×, 2x", ".5x, 0.5x", "100x, 100x", "2 x, 2x"})
  void aMultipleHasOneSpelling(String typed, String kept) {
    assertThat(Settings.standard().with("core", typed).get(Setting.CORE)).isEqualTo(kept);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "0x", "-1x", "1,5x", "1e9x", "1001x", "max", "1.5", "x1.5"})
  void aWrongMultipleIsShownARightOne(String typed) {
    assertThatThrownBy(() -> Settings.standard().with("core", typed))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("1.5x, not '" + typed + "'");
  }

  private static List<Status> statuses(
      Problem problem, Settings settings, long words, boolean independent) {
    return Contest.run(problem, settings.with("core", "" + words), ALL, independent).stream()
        .map(entry -> entry.result().status())
        .toList();
  }
}
