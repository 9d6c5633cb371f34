package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etatape.cli.CompareCommandTest.cost;
import static org.etatape.cli.CompareCommandTest.csv;
import static org.etatape.cli.CompareCommandTest.objects;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

class ClaimsCommandTest {
  @Test
  void everyClaimGetsFiguresAndAVerdict() {
    Cli cli = Cli.run("claims", "wide", "diet");

    assertThat(cli.status()).isZero();
    assertThat(cli.out().lines().filter(line -> line.matches("(Holds|Not supported).*")))
        .hasSize(8);
    assertThat(cli.out().lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void theRaceHasTheFiguresOfCompare() throws IOException {
    List<JsonObject> runs =
        objects(Cli.run("compare", "wide", "--no-overlap", "--json").json(), "runs");
    CSVRecord line =
        csv(Cli.run("claims", "wide", "--only", "4", "--csv").out()).stream()
            .filter(l -> l.get("measure").equals("seconds are counted without overlap"))
            .filter(l -> l.get("condition").equals("against backward-copy"))
            .findFirst()
            .orElseThrow();

    assertThat(Double.parseDouble(line.get("first")))
        .isCloseTo(cost(runs.get(0), "elapsedSeconds"), within(1e-9));
    assertThat(Double.parseDouble(line.get("second")))
        .isCloseTo(cost(runs.get(2), "elapsedSeconds"), within(1e-9));
  }

  @Test
  void theVerdictDependsOnTheProblem() {
    assertThat(verdict("workshop", "--only", "4")).isEqualTo("not-supported");
    assertThat(verdict("works", "--only", "4", "--buffers", "2")).isEqualTo("holds-only-when");
  }

  @Test
  void aClaimWithNoEvidenceIsNotTested() {
    assertThat(verdict("workshop", "--only", "7")).isEqualTo("not-tested");
    Cli starved = Cli.run("claims", "wide", "--core", "100");

    assertThat(starved.status()).isEqualTo(1);
    assertThat(starved.out()).contains("8 could not be tested");
  }

  @Test
  void generatedProblemsServeWhenNoFileIsGiven() {
    Cli cli = Cli.run("claims", "--only", "2", "--markdown");

    assertThat(cli.out()).contains("generated problems", "| density p |", "2p²kn");
  }

  @Test
  void anUnknownClaimIsRefused() {
    assertThat(Cli.run("claims", "--only", "9").err()).contains("numbered 1 to 8");
  }

  private static String verdict(String... words) {
    Object[] line = Stream.concat(Stream.of("claims", "--json"), Stream.of(words)).toArray();
    return objects(Cli.run(line).json(), "claims").get(0).get("verdict").getAsString();
  }
}
