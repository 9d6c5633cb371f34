package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.etatape.console.Typist;
import org.etatape.format.ProblemReader;
import org.etatape.machine.Purpose;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.run.recording.Frozen;
import org.etatape.run.recording.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ranges as the command line, the console and a recording give them. */
class RangesTest {
  private static final String TABLE = "table 10 0 50 40 55";

  private static String words(String text) {
    return text.replaceAll("\\s+", " ");
  }

  @Test
  void solveGivesThemInTextAndJson() {
    assertThat(words(Cli.run("solve", "workshop", "--ranges").out()))
        .contains(TABLE, "timber 80 10 80 70 100", "The optimum is unique.");
    JsonObject json =
        JsonParser.parseString(Cli.run("solve", "diet", "--ranges", "--json").out())
            .getAsJsonObject();
    assertThat(json.get("uniqueness").getAsString()).isEqualTo("unique");
    assertThat(json.get("columns").toString()).containsPattern("\"costRange\":\\[[0-9.]+,null]");
    assertThat(json.get("rows").toString()).containsPattern("\"limitRange\":\\[null,[0-9.]+]");
    assertThat(json.get("purposes").toString()).contains("\"range\"");
  }

  @Test
  void withoutTheFlagNothingMentionsThem() {
    assertThat(Cli.run("solve", "workshop", "--json").out()).doesNotContainIgnoringCase("range");
    for (String form : new String[] {"--json", "--csv", "--markdown"}) {
      assertThat(Cli.run("compare", "workshop", form).out()).doesNotContainIgnoringCase("range");
      assertThat(Cli.run("compare", "workshop", "diet", form).out())
          .doesNotContainIgnoringCase("range");
    }
  }

  @Test
  void compareShowsWhatTheyCostEachMethod() {
    Settings few = Settings.standard().with("ranges", "yes").with("buffers", "1");
    Result forward = Solver.solve(ProblemReader.standard().open("workshop"), few);
    long rewinds = forward.ledger().ofPurpose(Purpose.RANGE).rewinds();
    assertThat(words(Cli.run("compare", "workshop", "--ranges", "--buffers", "1").out()))
        .contains("the ranges, which cost forward " + rewinds + " rewind");
    assertThat(words(Cli.run("compare", "workshop", "--ranges", "--buffers", "1", "--all").out()))
        .containsPattern("What the ranges cost .* forward 1 " + rewinds + " .* classic 5 ");
  }

  @Test
  void aRecordingKeepsThem(@TempDir Path folder) {
    Path file = folder.resolve("ranged.eta");
    Cli.run("solve", "workshop", "--ranges", "--save", file);
    Result live =
        Solver.solve(
            ProblemReader.standard().open("workshop"), Settings.standard().with("ranges", "yes"));
    assertThat(RecordingFile.read(file).result().ranges()).isPresent().isEqualTo(live.ranges());
    for (Path saved : new Path[] {file, Frozen.file("format-1-ranges.eta")}) {
      assertThat(RecordingFile.read(saved).result().solution().orElseThrow().objectiveError())
          .isZero();
      assertThat(words(new Typist("load " + saved).type("show ranges")))
          .contains(TABLE)
          .doesNotContain("not in this replay");
    }
  }

  @Test
  void theConsoleFindsThemForASolveThatHasNone() {
    assertThat(RecordingFile.read(Frozen.file("format-1.eta")).result().ranges()).isEmpty();
    assertThat(words(new Typist("load " + Frozen.file("format-1.eta")).type("show ranges")))
        .contains(TABLE, "not in this replay");
  }
}
