package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etatape.lp.Status;
import org.etatape.run.recording.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aScriptFromAnyEditorMeansTheSame(String encoding) throws IOException {
    Files.writeString(
        folder.resolve("plan b.lp"), "Maximize\n p: crêpe\nSubject To\n œufs: crêpe <= 4\nEnd\n");
    String mark = encoding.equals("UTF-8") || encoding.equals("UTF-16LE") ? "\uFEFF" : "";
    String script =
        mark
            + "# notes\r\n\r\nLOAD\t“plan b.lp”\r\nbreak\u00a0enter crêpe\rrun\r\nsay Voilà \\\r\n  {objective}";
    Cli run =
        Cli.run(
            "console",
            "--script",
            Files.writeString(folder.resolve("s.txt"), script, Charset.forName(encoding)));
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("crêpe enters, slack:œufs leaves", "Voilà 4");
  }

  @Test
  void theFirstFailureEndsAScriptAndNamesItsLine() throws IOException {
    Path script =
        Files.writeString(folder.resolve("s.txt"), "step\n\nshwo drives\nsay unreached\n");
    Cli run = Cli.run("console", "workshop", "--script", script);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("s.txt:3: there is no command 'shwo'. Did you mean show?", "\n    shwo drives");
    assertThat(run.out()).contains("event 1").doesNotContain("unreached");
  }

  @Test
  void aScriptThatRunsItselfIsStopped() throws IOException {
    Cli run =
        Cli.run(
            "console", "--script", Files.writeString(folder.resolve("s.txt"), "source s.txt\n"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().lines())
        .hasSize(2)
        .first()
        .asString()
        .contains("does a script run itself?");
  }

  @Test
  void aSavedSolveReplaysToTheSameReportAndReels() throws IOException {
    Path out = folder.resolve("new/out");
    Cli solved =
        Cli.run(
            "solve",
            "transport",
            "--all",
            "--block",
            32,
            "--method",
            "backward-copy",
            "--buffers",
            2,
            "--save",
            out.resolve("t.eta"),
            "--tapes",
            out);
    assertThat(solved)
        .isEqualTo(
            Cli.run(
                "solve",
                "transport",
                "--all",
                "--block",
                32,
                "--method",
                "backward-copy",
                "--buffers",
                2));
    Path script =
        Files.writeString(
            folder.resolve("s.txt"), "show result all\ngoto end\ntapes " + folder.resolve("again"));
    assertThat(Cli.run("console", out.resolve("t.eta"), "--script", script).out())
        .contains(solved.out());
    for (String role : List.of("matrix", "eta", "copy-a", "copy-b")) {
      assertThat(folder.resolve("again/" + role + ".tap"))
          .hasSameBinaryContentAs(out.resolve(role + ".tap"));
    }
    assertThat(Cli.run("console", out.resolve("t.eta"), "--buffers", 3, "--script", script).err())
        .contains("its own settings");
    assertThat(Cli.run("tape", out.resolve("t.eta")).err()).contains("`etatape console` opens it");
  }

  @ParameterizedTest
  @CsvSource({
    "--save, eta.tap, Add --force",
    "--tapes, ., Add --force",
    "--save, missing/x.eta, there is no folder",
    "--save, ., it is a folder",
    "--tapes, eta.tap/x, 'is a file, not a folder'"
  })
  void aBadTargetIsRefusedBeforeTheSolve(String option, String target, String message)
      throws IOException {
    Path precious = Files.writeString(folder.resolve("eta.tap"), "precious");
    Cli run = Cli.run("solve", "workshop", option, folder.resolve(target));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(precious).hasContent("precious");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void forceReplacesAndASolveWithNoVerdictIsStillSaved() throws IOException {
    Path file = Files.writeString(folder.resolve("x.eta"), "old");
    assertThat(
            Cli.run("solve", "workshop", "--iteration-limit", 1, "--save", file, "--force")
                .status())
        .isEqualTo(1);
    assertThat(RecordingFile.read(file).result().status()).isEqualTo(Status.ITERATION_LIMIT);
  }

  @Test
  void ourOwnFilesInTheWrongPlaceAreRecognised(@TempDir Path out) {
    Path recording = out.resolve("w.eta");
    assertThat(Cli.run("solve", "wide", "--save", recording, "--tapes", out).status()).isZero();

    assertThat(Cli.run("solve", recording).err()).contains("`etatape console` opens it");
    for (String role : List.of("matrix", "transpose", "eta-prime")) {
      Path reel = out.resolve(role + ".tap");
      assertThat(Cli.run("console", reel).err()).contains("`etatape tape` lists it");
      assertThat(Cli.run("tape", reel, "--problem", recording).status()).isZero();
      Cli wrong = Cli.run("tape", reel, "--problem", "workshop");
      assertThat(wrong.status()).isEqualTo(2);
      assertThat(wrong.err()).contains("from a larger problem than workshop");
    }
  }
}
