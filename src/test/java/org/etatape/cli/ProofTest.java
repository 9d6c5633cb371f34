package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.lp.Proof;
import org.etatape.run.Method;
import org.etatape.run.recording.RecordingFile;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line says about how sure a verdict is. */
class ProofTest {
  private static final List<Method> ON_ANY_DRIVE =
      List.of(Method.FORWARD, Method.BACKWARD_REWIND, Method.BACKWARD_COPY, Method.CLASSIC);

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachNumericalTrapGivesItsExpectedResult() {
    return Needs.testsFrom(
        "numerics",
        numerics ->
            Assertions.assertDoesNotThrow(
                    () -> Files.readAllLines(numerics.resolve("expected.tsv")))
                .stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(
                    f ->
                        DynamicTest.dynamicTest(
                            f[0],
                            () ->
                                ON_ANY_DRIVE.forEach(
                                    method -> check(numerics.resolve(f[0]), f, method)))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "workshop",
        "diet",
        "transport",
        "overbooked",
        "arbitrage",
        "wide",
        "works",
        "orchard"
      })
  void aBundledExampleIsProvedUnasked(String example) {
    assertThat(Cli.run("solve", example, "--json").json().get("proof").getAsString())
        .isEqualTo("exact");
  }

  @Test
  void exactFiguresNeverPassForAShortFormatsOwn() {
    String rough = Cli.run("solve", "works", "--arithmetic", "ibm360", "--reinvert", "never").out();
    String own = Cli.run("solve", "workshop", "--arithmetic", "ibm360").out();
    assertThat(rough.replaceAll("\\s+", " ")).contains("The exact ones are shown in their place");
    assertThat(own.replaceAll("\\s+", " ")).contains("may carry the rounding of ibm360");
  }

  @Test
  void aShortFractionIsShownAndSaved() throws IOException {
    Path file = lp("max\n 2 a\nst\n 0.3 a <= 1.1");
    Path saved = folder.resolve("saved.eta");
    assertThat(Cli.run("solve", file, "--save", saved).out())
        .contains("Proof: exact", "exactly 22/3");
    assertThat(Cli.run("solve", file, "--json").json().get("exactObjective").getAsString())
        .isEqualTo("22/3");
    assertThat(RecordingFile.read(saved).result().solution().orElseThrow().proof())
        .isEqualTo(new Proof(true, "22/3", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"e-12", "", "e9"})
  void roundedDataStayOptimalInAnyUnitAndTheWorstRowIsNamed(String unit) throws IOException {
    Path file =
        lp(
            "min\n a + 2 b\nst\n sum: a + b = 7\n part: 0.142857143# a + 0.142857143# b = 1#"
                .replace("#", unit));
    for (String pricing : List.of("--no-crash", "--textbook")) {
      Cli cli = Cli.run("solve", file, pricing);
      assertThat(cli.out().replace('\n', ' '))
          .contains("Status: optimal", "Proof: tolerance")
          .containsPattern("to the letter: row (sum|part) is");
    }
  }

  @Test
  void shortDataThatMissByAsLittleAreInfeasible() throws IOException {
    JsonObject json =
        Cli.run("solve", lp("min\n a\nst\n a >= 1e9\n b >= 1e-3\n a + b <= 1e9"), "--json").json();
    assertThat(json.get("status").getAsString()).isEqualTo("infeasible");
    assertThat(json.get("proof").getAsString()).isEqualTo("exact");
  }

  @Test
  void aLargeProblemIsProvedOnRequestAndTheMachineIsNotCharged() {
    Path file = folder.resolve("large.mps");
    Cli.run("generate", "staircase", "--rows", 300, "--output", file);
    JsonObject unasked = Cli.run("solve", file, "--json").json();
    JsonObject asked = Cli.run("solve", file, "--json", "--exact").json();
    assertThat(unasked.get("proof").getAsString()).isEqualTo("tolerance");
    assertThat(asked.get("proof").getAsString()).isEqualTo("exact");
    assertThat(asked.get("cost")).isEqualTo(unasked.get("cost"));
  }

  @Test
  void lostAccuracyNamesTheOptionsThatWouldHelp() throws IOException {
    Cli cli =
        Cli.run(
            "solve",
            lp("max\n a\nst\n 1e-60 a <= 1e18"),
            "--textbook",
            "--arithmetic",
            "pdp10",
            "--reinvert",
            "never",
            "--json");
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.json().get("proof").isJsonNull()).isTrue();
    assertThat(cli.json().get("message").getAsString())
        .contains("--reinvert", "--arithmetic ieee64", "--textbook");
  }

  /** The fields are the file, options, status and objective. */
  private static void check(Path file, String[] f, Method method) {
    Stream<String> options = Stream.of(f[1].split(" ", -1)).filter(word -> !word.isEmpty());
    JsonObject json =
        Cli.run(
                Stream.concat(
                        Stream.of("solve", file, "--json", "--method", method.label()), options)
                    .toArray())
            .json();
    boolean mayBeLost = f[2].equals("optimal-or-lost");
    if (mayBeLost && json.get("status").getAsString().equals("lost-accuracy")) {
      assertThat(json.get("message").getAsString())
          .contains(f[1].contains("never") ? "--reinvert" : "--arithmetic");
      return;
    }
    assertThat(json.get("status").getAsString())
        .as(method.label())
        .isEqualTo(mayBeLost ? "optimal" : f[2]);
    if (!f[3].isEmpty()) {
      double optimum = Double.parseDouble(f[3]);
      assertThat(json.get("objective").getAsDouble())
          .isCloseTo(optimum, within((mayBeLost ? 1e-3 : 1e-8) * Math.abs(optimum)));
    }
    if (!mayBeLost) {
      boolean rounded = f[0].startsWith("typed") || f[0].startsWith("summed");
      assertThat(json.get("proof").getAsString()).isEqualTo(rounded ? "tolerance" : "exact");
    }
  }

  private Path lp(String text) throws IOException {
    return Files.writeString(folder.resolve("problem.lp"), text + "\nend\n");
  }
}
