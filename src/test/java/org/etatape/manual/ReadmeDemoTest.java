package org.etatape.manual;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.etatape.cli.Cli;
import org.etatape.run.Scenario;
import org.etatape.text.Figures;
import org.etatape.text.Markdown;
import org.etatape.text.Table;
import org.junit.jupiter.api.Test;

/** The README's first table is the demo's result. {@code -Dregenerate} writes it afresh. */
class ReadmeDemoTest {
  @Test
  void theReadmeGivesTheRewindsThatTheDemoCounts() throws IOException {
    Table table = new Table("llrrl", "Step", "What it adds", "Forward", "Rival", "Which rival");
    for (JsonElement step : Cli.run("demo", "--json").json().getAsJsonArray("scenarios")) {
      Scenario scenario = Scenario.named(step.getAsJsonObject().get("name").getAsString());
      List<JsonElement> runs = step.getAsJsonObject().getAsJsonArray("runs").asList();
      table.row(
          scenario.label(),
          scenario.adds(),
          rewinds(runs.get(0).getAsJsonObject()),
          rewinds(runs.get(1).getAsJsonObject()),
          runs.get(1).getAsJsonObject().get("method").getAsString());
    }
    Manual.assertTable(Path.of("README.md"), Markdown.of(List.of(table)));
  }

  private static String rewinds(JsonObject run) {
    return Figures.count(run.getAsJsonObject("cost").get("rewinds").getAsLong());
  }
}
