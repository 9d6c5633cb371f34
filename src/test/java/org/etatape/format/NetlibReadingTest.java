package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.etatape.lp.Problem;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Test;

class NetlibReadingTest {
  @Test
  void everyProblemHasItsPublishedSizeAndOnlyAConstantIsWarnedOf() throws IOException {
    Path folder = Needs.shared("netlib");
    List<String> table = Files.readAllLines(folder.resolve("expected.tsv"));
    List<String> warnings = new ArrayList<>();
    assertThat(table).hasSizeGreaterThan(70);
    for (String line : table.subList(1, table.size())) {
      String[] f = line.split("\t", -1);
      Problem problem =
          ProblemReader.standard().withWarnings(warnings::add).read(folder.resolve(f[0]));
      assertThat(problem.rowCount() + " " + problem.columnCount() + " " + problem.entryCount())
          .as(f[0])
          .isEqualTo(f[3] + " " + f[4] + " " + f[5]);
    }
    assertThat(warnings).singleElement().asString().contains("e226", "constant +7.113");
  }
}
