package org.etatape.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.etatape.format.ProblemReader;
import org.etatape.run.Settings;
import org.etatape.run.recording.Recorder;
import org.etatape.run.recording.RecordingFile;
import org.etatape.study.homework.Skipped;
import org.etatape.study.homework.Students;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingSearchTest {
  private static byte[] recording;

  @TempDir Path folder;

  @BeforeAll
  static void record() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RecordingFile.write(
        Recorder.record(
            ProblemReader.standard().open("workshop"), Settings.standard(), Map.of(), event -> {}),
        out);
    recording = out.toByteArray();
  }

  private Path put(String name, byte[] content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  private void handIn(String... names) throws IOException {
    for (String name : names) {
      put(name, recording);
    }
  }

  private static byte[] zipped() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("route.eta"));
      zip.write(recording);
    }
    return bytes.toByteArray();
  }

  private RecordingSearch search(String... names) {
    return RecordingSearch.of(Stream.of(names).map(n -> folder.resolve(n).toString()).toList());
  }

  private List<String> names(String... given) {
    return search(given).found().stream().map(RecordingSearch.Found::name).toList();
  }

  private Map<String, String> reasons() {
    return search("").skipped().stream()
        .collect(
            Collectors.toMap(
                s -> folder.relativize(Path.of(s.file())).toString().replace('\\', '/'),
                Skipped::reason));
  }

  private String finding() {
    return Cli.run("compare", folder, "--json").json().get("finding").getAsString();
  }

  @Test
  void aRecordingIsKnownByItsContent() throws IOException {
    handIn(
        "._zoe",
        "alice.eta",
        "BOB.ETA",
        "dave.eta.txt",
        "erin",
        "gina/route.eta",
        ".hal",
        "i/a/b/c.lp");

    assertThat(names(""))
        .containsExactly(
            "._zoe",
            ".hal",
            "BOB.ETA",
            "alice",
            "dave.eta.txt",
            "erin",
            "gina/route",
            "i/a/b/c.lp");
    Cli cli = Cli.run("compare", folder);
    assertThat(cli.status()).isZero();
    assertThat(cli.out())
        .startsWith("8 recordings")
        .contains("gina/route")
        .doesNotContain("skipped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          %s_4711_assignsubmission_file_/route.eta
          %s_4711_assignsubmission_file/route.eta
          %s_4711_assignsubmission_file_route.eta
          Week 3/%s_4711_assignsubmission_file_/work/route.eta
          %s_1234_567890_route.eta
          %s_LATE_1234_567890_route-1.eta
          Homework 1_%s_attempt_2024-03-01-09-30-00_route.eta
          1234-5678 - %s - Mar 1, 2024 930 AM/route.eta
          1234-5678 - %s - Mar 1, 2024 930 AM - route.eta
          """)
  void aCourseSitesLayoutGivesTheStudent(String layout) throws IOException {
    String ann = layout.formatted("Ann Lee");
    String bo = layout.formatted("o'brien-bo");
    handIn(ann, bo);

    assertThat(names("")).containsExactly("Ann Lee", "o'brien-bo");
    assertThat(names(ann, bo)).containsExactly("Ann Lee", "o'brien-bo");
  }

  @Test
  void twoFilesNeverShareAName() throws IOException {
    handIn(
        "lee_111_901_first.eta",
        "lee_111_902_second.eta",
        "kim_222_903_route.eta",
        "kim_333_904_route.eta",
        "x",
        "x.eta");

    assertThat(names(""))
        .containsExactly(
            "kim_222_903_route.eta",
            "kim_333_904_route.eta",
            "lee/first",
            "lee/second",
            "x",
            "x.eta");
  }

  @Test
  void namesThatTheLocaleCannotTellApartAreNumbered() {
    assertThat(Students.names(Collections.nCopies(3, List.of("Jos??", "r.eta"))))
        .containsExactly("Jos??/r.eta", "Jos??/r.eta (2)", "Jos??/r.eta (3)");
  }

  @Test
  void studentsFoldersAndFilesMayBeNamedOneByOne() throws IOException {
    handIn("ann/route.eta", "bo/route.eta", "cy/mine.eta");

    assertThat(names("ann", "bo", "cy")).containsExactly("ann/route", "bo/route", "cy/mine");
    assertThat(names("ann/route.eta", "bo/route.eta", "cy/mine.eta")).isEqualTo(names(""));
    assertThat(names("ann/route.eta", "cy/mine.eta")).containsExactly("route", "mine");
    assertThat(names("", "ann", "bo/../bo/route.eta")).isEqualTo(names(""));
  }

  @Test
  void everyOtherFileIsNamedWithItsReason() throws IOException {
    handIn("ann/route.eta");
    put("ann/._route.eta", new byte[] {0, 5, 22, 7, 0, 2});
    put("ann/essay.docx", zipped());
    put("__MACOSX/ann/._route.eta", new byte[] {0, 5, 22, 7});
    put("bo/work", zipped());
    put("cy/plan.lp", "max: x;".getBytes(UTF_8));
    put("cy/route", new byte[0]);
    put("notes.txt", "Due on Friday".getBytes(UTF_8));
    Files.createDirectory(folder.resolve("di"));
    try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("ed.eta.gz")))) {
      out.write(recording);
    }

    assertThat(reasons())
        .isEqualTo(
            Map.of(
                "ann/._route.eta", "left by a file manager or other tool",
                "ann/essay.docx", "a document, not a recording",
                "__MACOSX", "left by a file manager or other tool",
                "bo/work", "an archive; unpack it, and mark again",
                "cy/plan.lp", "a problem, not a recording",
                "cy/route", "an empty file",
                "di", "an empty folder",
                "ed.eta.gz", "an archive; unpack it, and mark again",
                "notes.txt", "not a recording"));
    assertThat(finding())
        .isEqualTo(
            "No recording is flagged. 9 files were skipped, of which 2 may hold a recording."
                + " No recording was found for bo, cy and di.");
    assertThat(CompareCommandTest.csv(Cli.run("compare", folder, "--csv").out()))
        .map(line -> line.get("name") + " " + line.get("status"))
        .containsExactly(
            "ann/route optimal",
            "bo skipped",
            "cy skipped",
            "cy skipped",
            "di skipped",
            " skipped");
    for (String format : List.of("--jobs=1", "--markdown", "--csv", "--json", "--html=-")) {
      Cli cli = Cli.run("compare", folder, format);
      assertThat(cli.status()).isZero();
      assertThat(cli.out() + cli.err()).contains("essay.docx", "ed.eta.gz", "notes.txt", "MACOSX");
    }
  }

  @Test
  void aDamagedRecordingFailsWhateverItsName() throws IOException {
    handIn("ann.eta");
    put("bo/route", Arrays.copyOf(recording, recording.length / 2));
    put("cy.eta", zipped());
    Cli cli = Cli.run("compare", folder);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("route: the recording is cut off", "cy.eta: not a recording");
    assertThat(finding()).isEqualTo("No recording is flagged. 2 files could not be read.");
  }

  @Test
  @DisabledOnOs(WINDOWS)
  void aLinkToAFileIsFollowedAndOthersAreNamed() throws IOException {
    handIn("ann.eta");
    Files.createSymbolicLink(folder.resolve("bo"), Path.of("ann.eta"));
    Files.createSymbolicLink(folder.resolve("circle"), Path.of("."));
    Files.createSymbolicLink(folder.resolve("gone"), Path.of("nothing"));

    assertThat(names("")).containsExactly("ann", "bo");
    assertThat(reasons()).containsOnlyKeys("circle", "gone");
    assertThat(reasons().get("circle")).startsWith("a link to a folder");
    assertThat(reasons().get("gone")).isEqualTo("a link that leads nowhere");
    assertThat(names("circle")).containsExactly("ann", "bo");
  }

  @Test
  void aFolderTooDeepToSearchIsNamed() throws IOException {
    handIn("a/".repeat(11) + "near.eta", "a/".repeat(12) + "far.eta");

    assertThat(names("")).containsExactly("a/".repeat(11) + "near");
    assertThat(reasons()).containsOnlyKeys("a/".repeat(11) + "a");
  }

  @Test
  void aStudentsProblemFileDoesNotTurnMarkingIntoARace() throws IOException {
    handIn("lee_111_901_route.eta");
    Files.copy(Path.of("examples/diet.lp"), folder.resolve("kim_222_902_diet.lp"));

    assertThat(finding()).endsWith("1 file was skipped. No recording was found for kim.");
    assertThat(search("lee_111_901_route.eta", "kim_222_902_diet.lp").skipped()).hasSize(1);
  }

  @Test
  void aFolderWithNoRecordingIsNotHomework() throws IOException {
    put("notes.txt", "No models yet".getBytes(UTF_8));
    assertThat(Cli.run("compare", folder).err()).contains("this folder has no .mps");
    assertThat(RecordingSearch.hasRecordings(folder.toString())).isFalse();

    handIn("ann/route");
    assertThat(RecordingSearch.hasRecordings(folder.toString())).isTrue();
  }

  @Test
  void thePageNeverReplacesARecording() throws IOException {
    Path erin = put("erin.html", recording);

    assertThat(Cli.run("compare", folder, "--html", erin).status()).isEqualTo(2);
    assertThat(erin).hasBinaryContent(recording);
  }

  @Test
  @DisabledOnOs(WINDOWS)
  void aPipeIsNamedAndNeverOpened() throws Exception {
    handIn("ann.eta");
    new ProcessBuilder(Needs.program("mkfifo").toString(), folder + "/bo.eta").start().waitFor();

    assertThat(reasons()).isEqualTo(Map.of("bo.eta", "a pipe or device, not a file"));
  }

  @Test
  void aFolderOfNothingButArchivesSaysSo() throws IOException {
    put("class.zip", zipped());
    Cli cli = Cli.run("compare", folder);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains("there is no recording in", "class.zip: an archive; unpack it");
  }
}
