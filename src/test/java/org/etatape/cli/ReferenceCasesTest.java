package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The small reference files, in each of which one misreading changes the answer. */
class ReferenceCasesTest {
  /** What standard error must say. For every other file it must stay empty. */
  private static final Map<String, String> MESSAGES =
      Map.of(
          "lp-error-missing-rhs.lp", ":4: row flour has no right-hand side after <=",
          "lp-error-quadratic.lp", ":2: quadratic terms in [ ] are not supported",
          "lp-integer-sections.lp", "LP relaxation",
          "mps-duplicate-entry.mps", ":8: column oats already has an entry in row protein",
          "mps-error-bad-number.mps", ":7: 2,5 is not a number",
          "mps-error-quadobj.mps", ":9: QUADOBJ (a quadratic objective) is not supported",
          "mps-integer-markers.mps", "LP relaxation",
          "mps-negative-upper.mps", ":11: TEMP has a negative upper bound",
          "mps-sense-comment.mps", "*SENSE:Maximize",
          "mps-undeclared-row.mps", ":8: ROWS does not declare irn. Did you mean iron?");

  @TestFactory
  Stream<DynamicTest> eachGivesItsExpectedResult() {
    return Needs.testsFrom("cases", ReferenceCasesTest::cases);
  }

  private static Stream<DynamicTest> cases(Path folder) {
    List<String> table =
        Assertions.assertDoesNotThrow(() -> Files.readAllLines(folder.resolve("expected.tsv")));
    assertThat(table).hasSizeGreaterThan(30);
    return table.stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(f -> DynamicTest.dynamicTest(f[0], () -> check(folder.resolve(f[0]), f[1], f[2])));
  }

  private static void check(Path file, String status, String objective) {
    for (String options : List.of("--method=forward", "--method=backward-rewind", "--textbook")) {
      Cli cli = Cli.run("solve", file, "--json", options);
      String message = MESSAGES.get(file.getFileName().toString());
      if (message == null) {
        assertThat(cli.err()).isEmpty();
      } else {
        assertThat(cli.err()).contains(file.toString(), message);
      }
      assertThat(cli.status()).isEqualTo(status.equals("error") ? 2 : 0);
      if (status.equals("error")) {
        assertThat(cli.out()).isEmpty();
      } else {
        assertThat(cli.json().get("status").getAsString()).as(options).isEqualTo(status);
      }
      if (status.equals("optimal")) {
        assertThat(cli.json().get("objective").getAsDouble())
            .as(options)
            .isCloseTo(Double.parseDouble(objective), within(1e-8));
      }
    }
  }
}
