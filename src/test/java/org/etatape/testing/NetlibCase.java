package org.etatape.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.format.NetlibProblem;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.run.Result;

/** A listed Netlib problem and its file, in the folder that the property {@code netlib} names. */
public record NetlibCase(NetlibProblem listed, Path path) {
  public static List<NetlibCase> all() {
    String given = System.getProperty("netlib", "");
    Path folder = given.isEmpty() ? Needs.shared("netlib") : Path.of(given);
    return NetlibProblem.all().stream()
        .map(p -> new NetlibCase(p, p.findIn(folder).orElseGet(() -> missing(p, folder))))
        .toList();
  }

  private static Path missing(NetlibProblem problem, Path folder) {
    return Needs.missing(problem.name() + " in " + folder + ", from " + problem.address());
  }

  public String file() {
    return path.getFileName().toString();
  }

  public String status() {
    return listed.status().label();
  }

  public double objective() {
    return listed.optimum();
  }

  public boolean small() {
    return listed.small();
  }

  public Problem read() {
    return ProblemReader.standard().read(path);
  }

  public boolean isMetBy(String foundStatus, double foundObjective) {
    return Stream.of(Status.values())
        .anyMatch(s -> s.label().equals(foundStatus) && listed.isMetBy(s, foundObjective));
  }

  public void check(Result result) {
    assertThat(listed.isMetBy(result.status(), result.objective()))
        .as(
            "%s by %s: %s %s %s",
            listed, result.settings(), result.status(), result.objective(), result.message())
        .isTrue();
  }
}
