package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.etatape.run.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  @TempDir Path folder;

  static List<JsonObject> objects(JsonObject parent, String name) {
    return parent.getAsJsonArray(name).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  static List<CSVRecord> csv(String text) throws IOException {
    return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(text)).getRecords();
  }

  static double cost(JsonObject run, String name) {
    return run.getAsJsonObject("cost").get(name).getAsDouble();
  }

  private static String text(JsonObject object, String name) {
    return object.get(name).getAsString();
  }

  @Test
  void racesSixMethodsInEightyColumns() {
    Cli cli = Cli.run("compare", "wide", "--all");

    assertThat(cli.status()).isZero();
    assertThat(cli.out())
        .contains("rewinds overlapped", "can backspace (ability added)", "The minimum is");
    for (Method method : Method.values()) {
      assertThat(cli.out()).contains("\n" + method.label() + " ");
    }
    assertThat(cli.out().lines()).allMatch(line -> line.length() <= 80);
    assertThat(Cli.run("compare", "wide", "--no-overlap").out()).contains("rewinds waited for");
  }

  @Test
  void theLeadersRunIsThatOfSolveAndTheOthersFollowIt() {
    List<JsonObject> runs = objects(Cli.run("compare", "wide", "--json").json(), "runs");
    JsonObject alone = Cli.run("solve", "wide", "--json").json();

    alone
        .entrySet()
        .forEach(field -> assertThat(runs.get(0).get(field.getKey())).isEqualTo(field.getValue()));
    assertThat(runs.subList(1, 5))
        .allMatch(
            run ->
                text(run, "leader").equals("forward")
                    && run.get("iterations").equals(alone.get("iterations")));
    assertThat(runs.get(5).get("leader").isJsonNull()).isTrue();
    assertThat(objects(Cli.run("compare", "wide", "--json", "--independent").json(), "runs"))
        .allMatch(run -> run.get("leader").isJsonNull());
  }

  @ParameterizedTest
  @ValueSource(strings = {"workshop", "wide", "works"})
  void theSentenceNamesTheQuickestAndItsTerms(String example) {
    JsonObject json = Cli.run("compare", example, "--json").json();
    List<JsonObject> runs = objects(json, "runs");
    Comparator<JsonObject> byTime = Comparator.comparingDouble(run -> cost(run, "elapsedSeconds"));
    JsonObject level = Collections.min(runs.subList(0, 3), byTime);
    JsonObject overall = Collections.min(runs, byTime);
    String tie =
        runs.subList(0, 3).stream()
            .filter(run -> !run.equals(level) && byTime.compare(run, level) == 0)
            .map(run -> " (tied with " + text(run, "method") + ")")
            .findFirst()
            .orElse("");

    assertThat(text(json, "finding"))
        .startsWith("On the same pivots and drives, " + text(level, "method") + tie + " won");
    if (overall.equals(level)) {
      assertThat(text(json, "finding")).doesNotContain("fastest of all");
    } else {
      String terms =
          text(overall, "method").equals("classic") ? "on its own pivots" : "given drives";
      assertThat(text(json, "finding"))
          .contains("fastest of all was " + text(overall, "method") + " (" + terms);
    }
  }

  @Test
  void unequalTermsAreNeverCalledTheSame() {
    assertThat(
            text(
                Cli.run("compare", "wide", "--json", "--methods", "classic,forward").json(),
                "finding"))
        .startsWith("On unequal terms")
        .contains("on its own pivots");
    assertThat(Cli.run("compare", "wide", "--independent").out()).doesNotContain("same pivots");
    assertThat(Cli.run("compare", "wide", "--machine", "ibm360-50", "--arithmetic", "ieee64").out())
        .doesNotContain("ability added");
  }

  @Test
  void theSummaryIsTheGeometricMeanOfTheRuns() {
    JsonObject json =
        Cli.run(
                "compare",
                "wide",
                "diet",
                "works",
                "--methods",
                "forward,backward-rewind",
                "--json")
            .json();
    List<JsonObject> runs = objects(json, "runs");
    double product = 1;
    int won = 0;
    for (int i = 0; i < 6; i += 2) {
      double ratio = cost(runs.get(i + 1), "elapsedSeconds") / cost(runs.get(i), "elapsedSeconds");
      product *= ratio;
      won += ratio < 1 ? 1 : 0;
    }
    JsonObject rival = objects(json, "summary").get(1);

    assertThat(rival.get("timeRatio").getAsDouble()).isCloseTo(Math.cbrt(product), within(1e-12));
    assertThat(rival.get("won").getAsInt()).isEqualTo(won);
    assertThat(rival.get("lost").getAsInt()).isEqualTo(3 - won);
  }

  @Test
  void carriesOnPastABadFileInAFolder() throws IOException {
    Files.copy(Path.of("examples/diet.lp"), folder.resolve("a.lp"));
    Files.writeString(folder.resolve("b.mps"), "NAME\nROWS\n Q X\n");
    Files.copy(Path.of("examples/workshop.lp"), folder.resolve("c.LP"));
    Files.writeString(folder.resolve("notes.txt"), "not a problem");
    Cli cli = Cli.run("compare", folder, "--json");

    assertThat(cli.status()).isEqualTo(2);
    assertThat(objects(cli.json(), "runs")).hasSize(12);
    assertThat(objects(cli.json(), "failures"))
        .singleElement()
        .matches(failure -> text(failure, "message").contains("b.mps:3"));
    assertThat(Cli.run("compare", folder).out()).contains("Failed:", "2 problems");
    assertThat(csv(Cli.run("compare", folder, "--csv").out()).get(12).get("status"))
        .isEqualTo("failed");
  }

  @Test
  void aRunThatGaveUpDoesNotWin() {
    Cli cli = Cli.run("compare", "works", "--core", "100", "--json");

    assertThat(cli.status()).isEqualTo(1);
    assertThat(text(cli.json(), "finding")).startsWith("There is no winner");
    assertThat(objects(cli.json(), "summary"))
        .allMatch(method -> method.get("fastest").getAsInt() == 0);

    JsonObject cut = Cli.run("compare", "works", "--iteration-limit", "5", "--json").json();
    assertThat(text(cut, "finding"))
        .contains("as far as the iteration limit")
        .doesNotContain("classic");
  }

  @Test
  void csvHasTheFiguresOfJson() throws IOException {
    List<JsonObject> runs = objects(Cli.run("compare", "wide", "--json").json(), "runs");
    List<CSVRecord> lines = csv(Cli.run("compare", "wide", "--csv").out());

    assertThat(lines).hasSameSizeAs(runs);
    for (int i = 0; i < runs.size(); i++) {
      assertThat(lines.get(i).get("proof")).isEqualTo(text(runs.get(i), "proof"));
      assertThat(lines.get(i).get("batch")).isEqualTo(i == 5 ? "5" : "1");
      for (String name : runs.get(i).getAsJsonObject("cost").keySet()) {
        assertThat(Double.parseDouble(lines.get(i).get(name)))
            .isCloseTo(cost(runs.get(i), name), within(1e-9));
      }
    }
  }

  @Test
  void theNumberOfJobsChangesNoByte() {
    assertThat(Cli.run("compare", "wide", "diet", "transport", "--html", "-", "--jobs", "3").out())
        .startsWith("<!doctype html>")
        .isEqualTo(
            Cli.run("compare", "wide", "diet", "transport", "--html", "-", "--jobs", "1").out());
  }

  @Test
  void aPageNeverReplacesAProblem() throws IOException {
    Path problem = Files.copy(Path.of("examples/diet.lp"), folder.resolve("diet.lp"));
    Path bare = Files.copy(problem, folder.resolve("model"));

    assertThat(Cli.run("compare", "--html", problem, "wide").status()).isEqualTo(2);
    assertThat(Cli.run("compare", bare, "--html", bare).status()).isEqualTo(2);
    assertThat(List.of(problem, bare))
        .allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(Path.of("examples/diet.lp")));
  }

  @ParameterizedTest
  @CsvSource({
    "--methods forwrd, 'forward'",
    "--json --csv, only one of",
    "--jobs 0, --jobs must be",
    "--html nowhere/a.html, there is no folder",
    "--format xml, --format must be"
  })
  void badUsageIsRefusedBeforeAnythingRuns(String options, String message) {
    Cli cli = Cli.run((Object[]) ("compare wide diet " + options).split(" ", -1));

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(message).hasLineCount(1);
  }

  @Test
  void aReportNamesTheOptionsAndEditsBehindItsFigures() throws IOException {
    String slow =
        Cli.run("machines", "pdp10").out().replaceAll("(?m)^speed-ips.*", "speed-ips = 20");
    Path file = Files.writeString(folder.resolve("slow.machine"), slow);

    for (String command : List.of("solve", "compare", "claims")) {
      String out = Cli.run(command, "diet", "--machine", file, "--textbook", "--reinvert", 2).out();
      assertThat(out.replace('\n', ' '))
          .contains("Changed from the preset: speed-ips = 20. Options: --reinvert 2 --textbook.");
    }
    JsonObject machine =
        Cli.run("solve", "diet", "--machine", file, "--textbook", "--json")
            .json()
            .getAsJsonObject("machine");
    assertThat(machine.get("options")).hasToString("[\"--textbook\"]");
    assertThat(machine.get("edits")).hasToString("{\"speed-ips\":\"20\"}");
    assertThat(Cli.run("compare", "diet", "--machine", "pdp10").out())
        .doesNotContain("Changed", "Options");
  }

  @Test
  void theCoreAdvisedServesEveryMethod() {
    JsonObject least =
        objects(Cli.run("compare", "works", "--core", "1x", "--json").json(), "runs").get(0);
    long words = least.getAsJsonObject("machine").get("coreWords").getAsLong();
    Cli small = Cli.run("compare", "works", "--core", words * 4 / 5);
    Matcher advice = Pattern.compile("--core (\\d+) for every method").matcher(small.err());

    assertThat(advice.find()).as(small.err()).isTrue();
    assertThat(Cli.run("compare", "works", "--core", advice.group(1)).status()).isZero();
  }

  @Test
  void aRunThatStoppedShortShowsNoCosts() {
    assertThat(Cli.run("compare", "works", "--iteration-limit", 30, "--all").out())
        .containsPattern("\nclassic( +-){6} +30\n")
        .containsPattern("\nbackward-copy +\\d");
  }

  @Test
  void theAccountOfTheGapHasTheFiguresOfTheRuns() throws IOException {
    Object[] words = {"compare", "wide", "--methods", "forward,backward-rewind", "--json"};
    JsonObject json = Cli.run(words).json();
    JsonObject why = objects(json, "why").get(0);
    List<JsonObject> runs =
        objects(json, "runs").stream()
            .sorted(Comparator.comparingDouble(run -> cost(run, "elapsedSeconds")))
            .toList();

    assertThat(text(why, "winner")).isEqualTo(text(runs.get(0), "method"));
    for (JsonObject part : objects(why, "purposes")) {
      assertThat(objects(runs.get(1), "purposes"))
          .filteredOn(purpose -> purpose.get("purpose").equals(part.get("purpose")))
          .singleElement()
          .matches(purpose -> purpose.get("seconds").equals(part.get("loser")));
    }
    String sentence = text(why, "sentence").replaceFirst(" Waiting.*", "");
    words[4] = "--csv";
    assertThat(csv(Cli.run(words).out()).get(1).get("why")).isEqualTo(sentence);
    words[4] = "--markdown";
    assertThat(Cli.run(words).out())
        .containsSubsequence("won", sentence, "rewinds of matrix tapes", "A follower's counts");
    assertThat(Cli.run("compare", "wide", "--independent", "--all").out())
        .doesNotContain("follower");
  }

  @Test
  void theOptionsGivenForATunedRunRepeatIt() throws IOException {
    JsonObject json = Cli.run("compare", "wide", "--tune", "--core", "1.5x", "--json").json();
    List<JsonObject> runs = objects(json, "runs");

    assertThat(text(json, "finding")).startsWith("With each method at its best");
    assertThat(runs.stream().map(run -> run.getAsJsonObject("machine").get("coreWords")).distinct())
        .hasSize(1);
    for (JsonObject run : runs) {
      List<Object> words = new ArrayList<>(List.of("compare", "wide", "--json"));
      run.getAsJsonArray("repeat").forEach(word -> words.add(word.getAsString()));
      assertThat(objects(Cli.run(words.toArray()).json(), "runs").get(0).get("cost"))
          .isEqualTo(run.get("cost"));
    }
  }

  @Test
  void aTunedReportSaysWhatWasChosenAndKeepsWhatWasGiven() throws IOException {
    assertThat(Cli.run("compare", "diet", "--tune", "--block", 256, "--all").out())
        .contains("What each method chose", "--methods backward-reverse --core");
    assertThat(Cli.run("compare", "diet", "--tune", "--block", 256, "--html", "-").out())
        .contains("etatape compare diet --tune --block 256");
    assertThat(csv(Cli.run("compare", "diet", "transport", "--tune", "--block", 64, "--csv").out()))
        .hasSize(12)
        .allMatch(line -> line.get("block").equals("64") && line.get("leader").isEmpty());
  }

  @Test
  void theColumnsOfTheFirstReleaseComeFirstInTheCsv() {
    assertThat(Cli.run("compare", "diet", "--csv").out())
        .startsWith(
            "file,problem,rows,columns,nonzeros,method,leader,ability,abilityAdded,overlap,status,"
                + "objective,iterations,reinversions,rewinds,passes,backspaces,reverseReads,"
                + "blocksRead,blocksWritten,feet,operations,peakCoreWords,elapsedSeconds,"
                + "rewindRatio,timeRatio,message,");
  }

  @Test
  void rivalsThatTieAreBothNamed() {
    assertThat(Cli.run("compare", "workshop", "--json").json().get("finding").getAsString())
        .contains("backward-rewind (tied with backward-copy) won");
  }
}
