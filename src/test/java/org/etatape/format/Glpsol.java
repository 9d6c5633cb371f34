package org.etatape.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.testing.Needs;

/** GLPK as an independent reader, writer and solver. */
public final class Glpsol {
  private Glpsol() {}

  /** Runs glpsol and returns what it printed. */
  public static String run(Object... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Needs.program("glpsol").toString()));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    return log;
  }

  /** The optimal objective, or "infeasible" or "unbounded". */
  public static String solve(Path scratch, Object... input)
      throws IOException, InterruptedException {
    Path solution = scratch.resolve("solution.txt");
    run(Stream.concat(Stream.of(input), Stream.of("--nopresol", "-w", solution)).toArray());
    String[] status =
        Files.readAllLines(solution).stream()
            .filter(l -> l.startsWith("s "))
            .findFirst()
            .orElseThrow()
            .split(" ", -1);
    return !status[4].equals("f") ? "infeasible" : !status[5].equals("f") ? "unbounded" : status[6];
  }
}
