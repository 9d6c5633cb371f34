package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import org.etatape.format.Glpsol;
import org.etatape.study.generate.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GenerateCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void whatIsGeneratedSolvesToGlpksOptimum(Family family) throws Exception {
    Path file = folder.resolve("p.mps");
    Cli written = Cli.run("generate", family.label(), "--rows", 40, "--output", file);
    assertThat(written.out()).isEmpty();
    assertThat(written.err()).contains("40 rows, 80 columns");
    assertThat(file).hasContent(Cli.run("generate", family.label(), "--rows", 40).out());
    assertThat(Cli.run("solve", file, "--json").json().get("objective").getAsDouble())
        .isCloseTo(Double.parseDouble(Glpsol.solve(folder, "--mps", file)), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "stairs --rows 5, no such family",
    "random --rows -3, rows must be from 2",
    "random --rows 2000000000, rows must be from 2",
    "random --columns 300001, columns must be from 1",
    "random --density 5, at most 1",
    "random --output no/such/folder/p.mps, there is no folder"
  })
  void badOptionsAreExplained(String words, String cause) {
    Cli cli = Cli.run((Object[]) ("generate " + words).split(" "));
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out()).isEmpty();
    assertThat(cli.err()).contains(cause);
  }

  @Test
  void aSizeThatCannotBeMetIsAnnounced() {
    assertThat(Cli.run("generate", "transport", "--rows", 4, "--columns", 99).err())
        .contains("4 rows is 4 columns");
  }

  @Test
  void anExistingFileIsReplacedOnlyByForce() throws Exception {
    Path file = Files.writeString(folder.resolve("mine.lp"), "my work");

    Cli refused = Cli.run("generate", "random", "--output", file);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--force");
    assertThat(file).hasContent("my work");

    assertThat(Cli.run("generate", "random", "--output", file, "--force").status()).isZero();
    assertThat(file).hasContent(Cli.run("generate", "random").out());
  }
}
