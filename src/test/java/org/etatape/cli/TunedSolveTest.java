package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.etatape.run.recording.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TunedSolveTest {
  private static Cli run(String words) {
    return Cli.run((Object[]) words.split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wide --core 1.2x",
        "wide --method classic --machine ibm7094 --no-overlap",
        "diet --method backward-copy --textbook --block factor"
      })
  void thePrintedCommandRepeatsTheRun(String words) {
    List<String> lines = run("solve --tune " + words).out().lines().toList();
    String command = lines.get(lines.size() - 1).replace("  etatape ", "");

    assertThat(command)
        .startsWith("solve ")
        .doesNotContain("--tune")
        .containsPattern("--core \\d+");
    assertThat(run(command + " --json").json())
        .isEqualTo(run("solve --tune --json " + words).json());
  }

  @Test
  void optionsThatAreGivenAreKept() {
    JsonObject machine =
        run("solve wide --tune --buffers 6 --block 256 --json").json().getAsJsonObject("machine");
    assertThat(machine.get("buffers").getAsInt()).isEqualTo(6);
    assertThat(machine.get("block").getAsString()).isEqualTo("256");
  }

  @Test
  void itSaysHowMuchOfTheMatrixWasReallyHeld() {
    assertThat(run("solve wide --tune --hold 0").out().replace('\n', ' '))
        .contains("none of the matrix in core");
    assertThat(run("solve wide --tune --hold 60000").out().replace('\n', ' '))
        .containsPattern(" \\d,\\d{3} words of the matrix in core");
  }

  @Test
  void theRecordingIsOfTheChosenRun(@TempDir Path folder) {
    Path file = folder.resolve("tuned.eta");
    JsonObject json = Cli.run("solve", "wide", "--tune", "--json", "--save", file).json();
    assertThat(RecordingFile.read(file).result().cost().elapsedSeconds())
        .isEqualTo(json.getAsJsonObject("cost").get("elapsedSeconds").getAsDouble());
  }

  @Test
  void whereNothingFitsItSaysWhatWould() {
    Cli cli = run("solve wide --tune --core 200");
    assertThat(cli.status()).isEqualTo(1);
    assertThat(cli.out()).contains("None of").doesNotContain("To repeat");
    assertThat(cli.err()).containsPattern("--core \\d+ would do");
  }
}
