package org.etatape.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.run.Result;

/** A line of the Netlib problems' expected.tsv. */
public record NetlibCase(String file, String status, double objective, boolean small) {
  public static List<NetlibCase> all() {
    try (Stream<String> lines = Files.lines(Needs.shared("netlib/expected.tsv"))) {
      return lines
          .skip(1)
          .map(line -> line.split("\t", -1))
          .map(
              f ->
                  new NetlibCase(
                      f[0],
                      f[1],
                      f[2].isEmpty() ? Double.NaN : Double.parseDouble(f[2]),
                      f[6].equals("small")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path path() {
    return Needs.shared("netlib/" + file);
  }

  public Problem read() {
    return ProblemReader.standard().read(path());
  }

  public boolean isMetBy(String foundStatus, double foundObjective) {
    return foundStatus.equals(status)
        && (Double.isNaN(objective)
            || Math.abs(foundObjective - objective) <= 1e-6 * Math.abs(objective));
  }

  public void check(Result result) {
    assertThat(isMetBy(result.status().label(), result.objective()))
        .as(
            "%s by %s: %s %s %s",
            this, result.settings(), result.status(), result.objective(), result.message())
        .isTrue();
  }
}
