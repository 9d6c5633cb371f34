package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.etatape.lp.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetlibProblemTest {
  @TempDir Path folder;

  private static NetlibProblem named(String name) {
    return NetlibProblem.all().stream().filter(p -> p.name().equals(name)).findAny().orElseThrow();
  }

  @Test
  void theListHasTheSetsThatTheDocsName() {
    List<NetlibProblem> all = NetlibProblem.all();
    assertThat(all).extracting(NetlibProblem::name).hasSize(75).doesNotHaveDuplicates();
    assertThat(all).filteredOn(NetlibProblem::small).hasSize(57);
    assertThat(all).filteredOn(NetlibProblem::timed).hasSize(6);
  }

  @Test
  void anAnswerMustHaveTheStatusAndTheOptimum() {
    assertThat(named("afiro").isMetBy(Status.OPTIMAL, -464.753143)).isTrue();
    assertThat(named("afiro").isMetBy(Status.OPTIMAL, -464.75)).isFalse();
    assertThat(named("afiro").isMetBy(Status.OPTIMAL, Double.NaN)).isFalse();
    assertThat(named("galenet").isMetBy(Status.INFEASIBLE, 0)).isTrue();
    assertThat(named("galenet").isMetBy(Status.OPTIMAL, 0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"agg", "AGG", "agg.gz", "Agg.MPS", "agg.mps.gz", "data/agg.txt"})
  void aFileIsFoundUnderAnyUsualName(String name) throws IOException {
    Files.createDirectory(folder.resolve("data"));
    for (String other : List.of("agg2", "agg.html", "magg.mps")) {
      Files.createFile(folder.resolve(other));
    }
    assertThat(named("agg").findIn(folder)).isEmpty();
    Path file = Files.createFile(folder.resolve(name));
    assertThat(named("agg").findIn(folder)).contains(file);
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThatThrownBy(() -> named("agg").findIn(folder.resolve("lp")))
        .hasMessageEndingWith("lp: no such folder");
  }
}
