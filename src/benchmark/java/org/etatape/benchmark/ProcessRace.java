package org.etatape.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.etatape.testing.NetlibCase;
import org.etatape.text.Figures;
import org.etatape.text.Table;

/** Whole processes, from launch to exit. */
final class ProcessRace {
  private ProcessRace() {}

  /** The six timed problems and, if asked, one run of each other large one. */
  static void race(boolean withLarge) throws Exception {
    Table table = new Table("lrrrr", "seconds", "etatape", "glpsol", "iterations", "glpsol's");
    double ours = 0;
    double theirs = 0;
    List<Double> iterationRatios = new ArrayList<>();
    for (NetlibCase netlib : NetlibCase.all()) {
      boolean summed = netlib.listed().timed();
      if (!summed && (netlib.small() || !withLarge)) {
        continue;
      }
      int runs = summed ? 3 : 1;
      Timing.Timed<String> etatape =
          Timing.median(runs, () -> etatape("solve", netlib.path().toString(), "--json"));
      Peers.glpsolInput(netlib);
      Timing.Timed<Long> glpsol = Timing.median(runs, () -> Peers.glpsol(netlib));
      String output = etatape.value();
      JsonObject json =
          JsonParser.parseString(output.substring(output.indexOf('{'))).getAsJsonObject();
      if (!netlib.isMetBy(json.get("status").getAsString(), json.get("objective").getAsDouble())) {
        throw new IllegalStateException("wrong answer to " + netlib.file());
      }
      ours += summed ? etatape.seconds() : 0;
      theirs += summed ? glpsol.seconds() : 0;
      long iterations = json.get("iterations").getAsLong();
      if (!netlib.small()) {
        iterationRatios.add((double) iterations / glpsol.value());
      }
      table.row(
          netlib.listed().name(),
          Figures.fixed(etatape.seconds(), 2),
          Figures.fixed(glpsol.seconds(), 2),
          Figures.count(iterations),
          Figures.count(glpsol.value()));
    }
    System.out.println(table);
    System.out.printf(
        Locale.ROOT,
        "the six timed problems, summed: %.2f s against %.2f s, %.1f times glpsol%n"
            + "iterations on the large problems among these: %.2f times glpsol's, geometric mean%n",
        ours,
        theirs,
        ours / theirs,
        Timing.geometricMean(iterationRatios));
  }

  static void startup() throws Exception {
    double seconds = Timing.median(21, () -> etatape("solve", "workshop")).seconds();
    System.out.printf(Locale.ROOT, "etatape solve workshop, whole process: %.2f s%n", seconds);
  }

  private static String etatape(String... words) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Timing.output(
        Stream.concat(Stream.of(java, "-Xmx2g", "-jar", "target/etatape.jar"), Stream.of(words))
            .toArray(String[]::new));
  }
}
