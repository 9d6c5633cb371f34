package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.etatape.cli.CompareCommandTest.cost;
import static org.etatape.cli.CompareCommandTest.csv;
import static org.etatape.cli.CompareCommandTest.objects;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.run.Result;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.run.recording.Recorder;
import org.etatape.run.recording.RecordingFile;
import org.etatape.simplex.event.Detail;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareRecordingsTest {
  private static final Settings SET =
      Settings.standard().with("textbook", "yes").with("buffers", "1");
  private static final Problem WORKSHOP = ProblemReader.standard().open("workshop");
  private static final Map<Long, List<Integer>> SHELF_FIRST = Map.of(1L, List.of(column("shelf")));

  @TempDir Path folder;

  private static int column(String name) {
    int j = 0;
    while (!WORKSHOP.columnName(j).equals(name)) {
      j++;
    }
    return j;
  }

  private Path save(
      String name, Problem problem, Settings settings, Map<Long, List<Integer>> chosen) {
    Path file = folder.resolve(name);
    RecordingFile.write(Recorder.record(problem, settings, chosen, event -> {}), file);
    return file;
  }

  /** The events of a run with some pivots and settings, under a head that gives others. */
  private void saveAltered(String name, Settings real, Map<Long, List<Integer>> chosen) {
    Recorder recorder = new Recorder();
    Result run = new Run(WORKSHOP, real).choose(chosen).listen(Detail.VECTORS, recorder).execute();
    Result claimed = new Result(WORKSHOP, SET, run.outcome(), run.ledger());
    RecordingFile.write(recorder.finish(claimed, Map.of()), folder.resolve(name));
  }

  private CSVRecord line(String name, Object... more) throws IOException {
    Object[] words = new Object[3 + more.length];
    System.arraycopy(new Object[] {"compare", folder, "--csv"}, 0, words, 0, 3);
    System.arraycopy(more, 0, words, 3, more.length);
    return csv(Cli.run(words).out()).stream()
        .filter(line -> line.get("file").endsWith(name))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> flags(CSVRecord line) {
    return List.of(line.get("problemDiffers"), line.get("settingsDiffer"), line.get("reproduced"));
  }

  @BeforeEach
  void twoSoundRecordings() {
    save("m.eta", WORKSHOP, SET, Map.of());
    save("n.eta", WORKSHOP.toBuilder().name("renamed").build(), SET, SHELF_FIRST);
  }

  @Test
  void eachRecordingGetsARowWithTheFiguresOfItsSolve() throws IOException {
    JsonObject solve = Cli.run("solve", "workshop", "--textbook", "--buffers", 1, "--json").json();
    Cli cli = Cli.run("compare", folder, "--json");
    List<JsonObject> runs = objects(cli.json(), "runs");

    assertThat(cli.status()).isZero();
    assertThat(runs).hasSize(2);
    assertThat(runs.get(0).get("cost")).isEqualTo(solve.get("cost"));
    assertThat(runs.get(1).get("chosenPivots"))
        .hasToString("[{\"iteration\":1,\"variables\":[\"shelf\"]}]");
    assertThat(Double.parseDouble(line("m.eta").get("rewinds"))).isEqualTo(cost(solve, "rewinds"));
    assertThat(flags(line("n.eta"))).containsExactly("false", "false", "true");
    String quicker =
        cost(runs.get(0), "elapsedSeconds") < cost(runs.get(1), "elapsedSeconds") ? "m" : "n";
    assertThat(cli.json().get("finding").getAsString())
        .startsWith("No recording is flagged. The quickest is " + quicker + ", in ");
  }

  @Test
  void theMajorityDecidesWhatDiffersUnlessThereIsAReference() throws IOException {
    save("a.eta", WORKSHOP.toBuilder().cost(column("shelf"), 99).build(), SET, Map.of());
    Path roomy = save("b.eta", WORKSHOP, SET.with("buffers", "4"), Map.of());

    assertThat(flags(line("a.eta"))).containsExactly("true", "false", "true");
    assertThat(line("a.eta").get("message")).contains("column shelf is not the same");
    assertThat(flags(line("b.eta"))).containsExactly("false", "true", "true");
    assertThat(line("b.eta").get("message")).contains("buffers 4, not 1");
    assertThat(flags(line("b.eta", "--reference", roomy)))
        .containsExactly("false", "false", "true");
    assertThat(line("m.eta", "--reference", roomy).get("message")).contains("buffers 1, not 4");
  }

  @Test
  void aRecordingThatTheSolverDoesNotReproduceIsFlaggedAndCannotWin() throws IOException {
    saveAltered("cheap.eta", SET.with("buffers", "6"), Map.of());
    saveAltered("hidden.eta", SET, SHELF_FIRST);

    assertThat(flags(line("cheap.eta"))).containsExactly("false", "false", "false");
    assertThat(line("cheap.eta").get("message")).contains("same pivots, but counts");
    assertThat(line("hidden.eta").get("message")).contains("another route from iteration 1");
    assertThat(Cli.run("compare", folder, "--json").json().get("finding").getAsString())
        .startsWith("2 of 4 recordings are flagged.")
        .doesNotContain("cheap");
  }

  @Test
  void aDamagedFileIsListedAndTheRestAreMarked() throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve("m.eta"));
    Files.write(folder.resolve("cut.eta"), Arrays.copyOf(whole, whole.length / 2));
    Cli cli = Cli.run("compare", folder);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).contains("2 recordings", "Failed:", "1: shelf", "Why it won");
    assertThat(cli.out().replace('\n', ' ')).contains("1 file could not be read");
    assertThat(line("cut.eta").get("status")).isEqualTo("failed");
  }

  @Test
  void aFilesNameStaysTextInEveryFormat() {
    save("<b>*x*.eta", WORKSHOP, SET.with("buffers", "2"), Map.of());

    assertThat(Cli.run("compare", folder, "--html", "-").out())
        .contains("&lt;b&gt;*x*")
        .doesNotContain("<b>*x*");
    assertThat(Cli.run("compare", folder, "--markdown").out()).contains("\\<b\\>\\*x\\*");
    assertThat(Cli.run("compare", folder).out().lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void aRecordingOfTheFirstReleaseIsRead() {
    Cli cli = Cli.run("compare", "src/test/resources/org/etatape/frozen/format-1.eta", "--json");

    assertThat(cli.err()).isEmpty();
    assertThat(objects(cli.json(), "runs")).hasSize(1);
  }

  @Test
  void whatCannotApplyToRecordingsIsRefused() {
    assertThat(Cli.run("compare", folder, "--buffers", 6).err()).contains("--buffers", "its own");
    assertThat(Cli.run("compare", folder, "diet").err()).contains("a problem among recordings");
    assertThat(Cli.run("compare", folder, "--html", folder.resolve("m.eta")).status()).isEqualTo(2);
    assertThat(Cli.run("compare", folder.resolve("m.eta")).status()).isZero();
  }

  @Test
  void aFolderWithAProblemIsStillAFolderOfProblems() throws IOException {
    Files.copy(Path.of("examples/diet.lp"), folder.resolve("diet.lp"));
    Cli cli = Cli.run("compare", folder, "--json");

    assertThat(objects(cli.json(), "runs")).hasSize(6);
    assertThat(cli.err()).contains("also holds recordings");
  }
}
