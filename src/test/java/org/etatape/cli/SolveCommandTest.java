package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.etatape.lp.Problem;
import org.etatape.report.ResultData;
import org.etatape.report.ResultText;
import org.etatape.run.Result;
import org.etatape.run.Solver;
import org.etatape.text.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command-line contract of solve and machines. */
class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void jsonHasThePromisedFields() {
    Cli cli = Cli.run("solve", "workshop", "--json");
    JsonObject json = cli.json();

    assertThat(cli.status()).isZero();
    assertThat(cli.err()).isEmpty();
    assertThat(json.get("problem").getAsString()).isEqualTo("workshop");
    assertThat(json.get("method").getAsString()).isEqualTo("forward");
    assertThat(json.get("status").getAsString()).isEqualTo("optimal");
    assertThat(json.get("objective").getAsDouble()).isEqualTo(1900);
    assertThat(json.get("iterations").getAsInt()).isPositive();
    assertThat(json.getAsJsonArray("columns").get(1).toString())
        .isEqualTo("{\"name\":\"chair\",\"value\":20.0,\"reducedCost\":0.0}");
    assertThat(json.getAsJsonArray("rows").get(1).toString())
        .isEqualTo("{\"name\":\"lathe\",\"activity\":30.0,\"dual\":20.0}");
    List<String> tape =
        List.of(
            "rewinds",
            "passes",
            "backspaces",
            "reverseReads",
            "blocksRead",
            "blocksWritten",
            "feet");
    assertThat(json.getAsJsonObject("cost").keySet())
        .containsAll(tape)
        .contains("operations", "peakCoreWords", "elapsedSeconds");
    assertThat(json.getAsJsonArray("drives").get(3).getAsJsonObject().keySet())
        .containsAll(tape)
        .contains("role");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "overbooked|0|infeasible|",
        "arbitrage|0|unbounded|",
        "works --iteration-limit 5|1|iteration-limit|stopped after 5 iterations",
        "works --time-limit 1e-9|1|time-limit|time limit",
        "works --core 4K|1|core-too-small|would do",
        "works --machine icl1905|0|optimal|",
        "works --machine ibm7094 --method backward-backspace|0|optimal|",
        "works --machine ibm360-50 --method backward-reverse|0|optimal|",
        "works --machine pdp10 --method classic --candidates 3|0|optimal|",
        "works --buffers 300|0|optimal|so the run took 131,072"
      })
  void theExitStatusSaysWhetherThereIsAVerdict(String words, int exit, String status, String err) {
    Cli cli = run("solve " + words + " --json");
    assertThat(cli.json().get("status").getAsString()).isEqualTo(status);
    assertThat(cli.status()).isEqualTo(exit);
    assertThat(cli.err().isEmpty()).isEqualTo(err == null);
    assertThat(cli.err()).contains(err == null ? "" : err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove workshop|Did you mean: etatape solve",
        "solve|Missing required parameter",
        "solve workshop --method froward|Did you mean forward?",
        "solve workshop --method backward-reverse|can read backward, and the drives of standard",
        "solve workshop --method backward-backspace|ibm7094, ibm360-50, pdp10",
        "solve workshop --machine ibm7049|Did you mean ibm7094?",
        "solve workshop --buffers 0|from 1 to 1048576, or max, not '0'",
        "solve workshop --block 99999999999999999999|from 16 to 8000, or factor",
        "solve workshop --core -5|--core: core must be a whole number",
        "solve workshop --time-limit NaN|seconds above 0",
        "solve workshop --slack-cost timbre=1|Did you mean timber?",
        "solve workshop --slack-cost timber=1,5|'1,5' is not a number",
        "solve workshop --maximize --minimize|not both",
        "generate random --rows many|'many' is not a whole number"
      })
  void badUsageIsExplained(String words, String message) {
    Cli cli = run(words);
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void forceSaysWhatMovedAndStillSaysInfeasible() {
    JsonObject json = Cli.run("solve", "overbooked", "--force-feasible", "--json").json();
    assertThat(json.get("status").getAsString()).isEqualTo("infeasible");
    assertThat(json.getAsJsonObject("forced").getAsJsonArray("moved")).isNotEmpty();
    assertThat(Cli.run("solve", "overbooked", "--force-feasible").out())
        .contains("Status: infeasible", "moved by force", "With those limits moved");
  }

  @Test
  void aPrintedMachineCanBeEditedAndRun() throws IOException {
    String text = Cli.run("machines", "standard").out();
    Path slow = Files.writeString(folder.resolve("slow"), text.replace("ips = 75", "ips = 25"));
    assertThat(seconds("--machine", slow)).isGreaterThan(seconds("--machine", "standard"));
    assertThat(Cli.run("machines").out()).contains("343 *", "* An estimate");
  }

  @Test
  void namesCannotControlTheTerminal() throws IOException {
    Problem.Builder builder = Problem.builder("a\u001b[2J");
    builder.add(builder.addRow("r\u009b", 1, 2), builder.addColumn("x\u202e", 1, 0, 9), 1);
    Result result = Solver.solve(builder.build());
    StringWriter json = new StringWriter();
    Json.write(ResultData.of(result), json);

    assertThat(ResultText.of(result, true) + json).doesNotContain("\u001b", "\u009b", "\u202e");
    assertThat(JsonParser.parseString(json.toString()).toString()).contains("x\u202e");
  }

  @Test
  void theLocaleChangesNothing() {
    Locale before = Locale.getDefault();
    String expected = Cli.run("solve", "works", "--all", "--pricing", "devex").out();
    try {
      for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Cli.run("solve", "works", "--all", "--pricing", "DEVEX").out())
            .isEqualTo(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  private static double seconds(String option, Object value) {
    JsonObject json = Cli.run("solve", "diet", "--json", option, value).json();
    return json.getAsJsonObject("cost").get("elapsedSeconds").getAsDouble();
  }

  private static Cli run(String words) {
    return Cli.run((Object[]) words.split(" ", -1));
  }
}
