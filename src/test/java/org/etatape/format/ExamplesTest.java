package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  @Test
  void theIndexListsEveryProblemInTheFolder() throws IOException {
    try (var files = Files.list(Path.of("examples"))) {
      assertThat(files.map(f -> f.getFileName().toString()).filter(f -> f.matches(".*\\.(lp|mps)")))
          .containsExactlyInAnyOrderElementsOf(
              Examples.names().stream().map(Examples::fileName).toList());
    }
  }

  @Test
  void everyExampleOpensByNameWithoutWarnings() {
    var reader = ProblemReader.standard().withWarnings(w -> assertThat(w).isNull());
    for (String name : Examples.names()) {
      assertThat(reader.open(name).name()).isEqualTo(name);
      assertThat(reader.open(Examples.fileName(name)).name()).isEqualTo(name);
    }
  }
}
