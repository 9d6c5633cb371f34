package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.etatape.run.Solver;
import org.junit.jupiter.api.Test;

class FormatsPageTest {
  @Test
  void everySampleInTheManualHasTheOptimumThatItGives() throws IOException {
    String page = Files.readString(Path.of("docs/formats.md"));
    assertThat(page).contains("whose optimum is 22.");
    assertThat(Pattern.compile("(?s)```text\n(.*?)```").matcher(page).results())
        .map(block -> block.group(1))
        .hasSize(5)
        .allSatisfy(
            sample -> {
              assertThat(Texts.warnings(sample)).isEmpty();
              assertThat(Solver.solve(Texts.read(sample)).objective()).isCloseTo(22, within(1e-9));
            });
  }
}
