package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etatape.cli.CompareCommandTest.cost;
import static org.etatape.cli.CompareCommandTest.csv;
import static org.etatape.cli.CompareCommandTest.objects;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static Cli sweep(String words) {
    return Cli.run((Object[]) ("sweep " + words).split(" ", -1));
  }

  private static List<String> column(String words, String name) throws IOException {
    return csv(sweep(words + " --methods forward --csv").out()).stream()
        .map(line -> line.get(name))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"buffers, 2", "block, 64", "reinvert, 3"})
  void eachPointIsTheComparisonWithThatOption(String parameter, String value) {
    JsonObject point =
        objects(sweep(parameter + " wide --json --values " + value).json(), "points").get(0);
    List<JsonObject> runs =
        objects(Cli.run("compare", "wide", "--" + parameter, value, "--json").json(), "runs");

    assertThat(
            objects(point, "methods").stream()
                .map(method -> method.get("elapsedSeconds").getAsDouble()))
        .containsExactlyInAnyOrderElementsOf(
            runs.stream().map(run -> cost(run, "elapsedSeconds")).toList());
  }

  /** These files lie within the slow stretch of both machines, which the sweep must set aside. */
  @ParameterizedTest
  @CsvSource({"standard", "ibm7094"})
  void aFasterRewindSavesTime(String machine) throws IOException {
    String words = "rewind-speed wide --values 10,1000 --no-overlap --machine " + machine;
    List<String> seconds = column(words, "elapsedSeconds");

    assertThat(sweep(words + " --methods forward").out().replace('\n', ' '))
        .contains("slow last 335 feet are left out");
    assertThat(Double.parseDouble(seconds.get(1))).isLessThan(Double.parseDouble(seconds.get(0)));
  }

  @Test
  void sizeShapeAndDensityChangeTheProblem() throws IOException {
    assertThat(column("size --family random --values 10,30", "columns"))
        .containsExactly("20", "60");
    assertThat(column("shape --family random --rows 10 --values 0.5,3", "columns"))
        .containsExactly("5", "30");
    assertThat(column("density --family random --rows 10 --values 0.5,1", "nonzeros"))
        .containsExactly("100", "200");
  }

  /**
   * A tiny problem never repays its transposing, and one buffer makes a large one rewind endlessly.
   */
  @Test
  void saysWhereTheWinnerChanges() {
    String words = "size --values 2,150 --buffers 1 --methods forward,backward-rewind";

    assertThat(objects(sweep(words + " --json").json(), "changes"))
        .containsExactly(
            JsonParser.parseString(
                    "{after: '2', at: '150', from: [backward-rewind], to: [forward]}")
                .getAsJsonObject());
    assertThat(sweep(words).out().replace('\n', ' '))
        .contains("backward-rewind wins at size 2; forward wins at 150");
  }

  @Test
  void aValueAtWhichNothingFinishesHasNoWinner() {
    Cli cli = sweep("buffers workshop --values 2,5000 --core 8K");

    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.out().replace('\n', ' ')).contains("none finishes at 5000");
    assertThat(cli.out().lines()).allMatch(line -> line.length() <= 80);
  }

  @ParameterizedTest
  @CsvSource({
    "bufers, 'buffers'",
    "size wide, only a generated problem",
    "buffers wide --rows 5, give no FILE",
    "buffers --buffers 3, give --values",
    "buffers --values 0, whole number",
    "size --values 2.5, whole number",
    "density --values 2, at most 1",
    "density --family transport, whatever the density",
    "rewind-speed --values fast, must be a number"
  })
  void badUsageIsExplained(String words, String message) {
    Cli cli = sweep(words);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(message);
  }

  /** Twenty rows of a transport problem have at most 10 × 10 routes. */
  @Test
  void aShapeThatTheFamilyCannotTakeIsReportedAsItWasRun() throws IOException {
    String words = "shape --family transport --rows 20 --values 2,8,16";

    assertThat(column(words, "value")).containsExactly("2", "5");
    assertThat(column(words, "problem"))
        .containsExactly("transport-20x40-s1", "transport-20x100-s1");
    assertThat(sweep(words).err()).contains("nearest shapes", "2, 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "buffers works --values 2,6 --iteration-limit 30 | Among the methods that have figures | Among all",
        "buffers works --values 2,6 --iteration-limit 30 | only as far as the iteration limit | Among all",
        "buffers workshop --values 2,5000 --core 8K | none finishes at 5000 | winner changes",
        "reinvert workshop --values 50,60 | No time changes with reinvert | iteration limit"
      })
  void theFindingClaimsNoMoreThanWasFound(String words, String said, String unsaid) {
    assertThat(sweep(words + " --json").json().get("finding").getAsString())
        .contains(said)
        .doesNotContain(unsaid);
  }
}
