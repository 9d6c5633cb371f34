package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String FAULTY =
      """
      Minimize
       x + y + idle
      Subject To
       cap: x + 2 y <= 4
       twice: -2 x - 4 y <= -10
       far\033[2J: x >= 7
       blank: 0 x <= 1
      Bounds
       x <= 5
      End
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("p.lp"), text);
  }

  @Test
  void findingsAreSaidInWords() throws IOException {
    Cli cli = Cli.run("check", file(FAULTY));
    assertThat(cli.status()).isZero();
    assertThat(cli.out())
        .startsWith("p: 4 rows, 3 columns, 5 nonzeros\n")
        .contains(
            """
            1 impossible row:
              far<U+001B>[2J must be at least 7, but can be no more than 5
            1 duplicate row:
              twice has -2 times the coefficients of cap, with contradictory limits
            1 empty row:
              blank
            1 empty column:
              idle
            The problem is infeasible.
            """);
  }

  @Test
  void jsonHasTheSameFindings() throws IOException {
    JsonObject json = Cli.run("check", file(FAULTY), "--json").json();
    assertThat(json.get("plainlyInfeasible").getAsBoolean()).isTrue();
    assertThat(json.get("duplicateRows"))
        .isEqualTo(
            JsonParser.parseString(
                "[{name: twice, original: cap, factor: -2, contradicts: true}]"));
    assertThat(json.getAsJsonObject("ranges").get("coefficients"))
        .isEqualTo(JsonParser.parseString("{smallest: 1, largest: 4}"));
    assertThat(json.get("emptyColumns")).isEqualTo(JsonParser.parseString("[idle]"));
  }

  @Test
  void longListsAreCutUnlessAllIsAskedFor() throws IOException {
    Path file = file("min\nst\n" + "x <= 1\n".repeat(13) + "end");
    assertThat(Cli.run("check", file).out()).contains("and 2 more").doesNotContain("R13");
    assertThat(Cli.run("check", file, "--all").out()).contains("R13 has the coefficients of R1");
  }

  @Test
  void theNeedsAreThoseOfASolve() {
    JsonObject needs = Cli.run("check", "works", "--json").json().getAsJsonObject("needs");
    JsonObject solve = Cli.run("solve", "works", "--json").json();
    assertThat(needs.get("coreWords").getAsLong())
        .isBetween(1L, solve.getAsJsonObject("cost").get("peakCoreWords").getAsLong());
    JsonObject tape = needs.getAsJsonArray("tapes").get(0).getAsJsonObject();
    JsonObject drive = solve.getAsJsonArray("drives").get(0).getAsJsonObject();
    assertThat(tape.get("role")).isEqualTo(drive.get("role"));
    assertThat(tape.get("blocks")).isEqualTo(drive.get("blocksWritten"));
    assertThat(Cli.run("check", "works", "--core", "4K").out())
        .contains("more than the machine's 4,096");
    assertThat(Cli.run("check", "works", "--method", "backward-rewind").out())
        .doesNotContain("transpose");
  }

  @Test
  void aProblemWithNothingInItCanBeChecked() throws IOException {
    Path file = file("min\nend");
    assertThat(Cli.run("check", file).out()).contains("0 rows, 0 columns", "No empty", "core");
    assertThat(
            Cli.run("check", file, "--json")
                .json()
                .getAsJsonObject("ranges")
                .get("costs")
                .isJsonNull())
        .isTrue();
  }
}
