package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where a typed model is shown as it was understood. */
class UnderstoodTest {
  private static final String MODEL =
      """
       was understood as:
        maximise 3 x1 + 5 x2
        subject to
          Plant_1: 0.5 x1 + 1/3 x2 <= 3
          R2: x1 - 2 x2 >= 0
          x1 >= 0
          x2 unrestricted in sign
      """;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void typeAModel() throws IOException {
    String text = "Max Z = 3x₁ + 5x₂\nPlant 1: ½x₁ + ⅓x₂ ≤ 3\nx₁ ≥ 2x₂\nx₁ ≥ 0, x₂ urs\n";
    file = Files.writeString(folder.resolve("typed.txt"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "compare"})
  void itOpensTextForPeople(String command) {
    Cli cli = Cli.run(command, file);
    assertThat(cli.out()).startsWith(file + MODEL);
    assertThat(cli.err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"solve, --json", "check, --json", "compare, --csv", "compare, --html=-"})
  void itKeepsOutOfData(String command, String option) {
    Cli cli = Cli.run(command, file, option);
    assertThat(cli.err()).startsWith(file + MODEL);
    assertThat(cli.out()).isNotEmpty().doesNotContain("understood as");
  }

  @Test
  void theConsoleShowsItAtEachLoad() throws IOException {
    Path script = Files.writeString(folder.resolve("script"), "load " + file + "\n");
    assertThat(Cli.run("console", file, "--script", script).out().split("was understood as", -1))
        .hasSize(3);
  }

  @Test
  void aPlainFileAndALargeOneAreNotShown() throws IOException {
    assertThat(Cli.run("check", "workshop").out()).doesNotContain("understood");
    Files.writeString(file, "Max Z = 3x\n" + "2x <= 4\n".repeat(21));
    assertThat(Cli.run("check", file).out()).startsWith("typed: 21 rows");
  }
}
