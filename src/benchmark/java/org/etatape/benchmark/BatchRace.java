package org.etatape.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.etatape.lp.Problem;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.testing.NetlibCase;
import org.etatape.text.Figures;
import org.etatape.text.Table;

/**
 * Batches of ten beside single pivots, warm and in memory, with glpsol and Clp as whole processes.
 */
final class BatchRace {
  private static final Settings BATCHES = Settings.standard().with("batch", "10");
  private static final int SMALL_RUNS = 5;

  private BatchRace() {}

  static void run() throws Exception {
    for (NetlibCase netlib : NetlibCase.all()) {
      if (netlib.small()) {
        Solver.solve(netlib.read());
        Solver.solve(netlib.read(), BATCHES);
      }
    }
    race(true);
    race(false);
  }

  /** A large problem is run once, since it is long enough to be steady. */
  private static void race(boolean small) throws Exception {
    Table table = new Table("lrrrr", "ms", "batch 1", "batch 10", "glpsol", "Clp");
    int runs = small ? SMALL_RUNS : 1;
    List<double[]> times = new ArrayList<>();
    for (NetlibCase netlib : NetlibCase.all()) {
      if (netlib.small() != small) {
        continue;
      }
      Problem problem = netlib.read();
      Peers.glpsolInput(netlib);
      Timing.Timed<Result> single = Timing.median(runs, () -> Solver.solve(problem));
      Timing.Timed<Result> batched = Timing.median(runs, () -> Solver.solve(problem, BATCHES));
      Timing.Timed<Long> glpsol = Timing.median(runs, () -> Peers.glpsol(netlib));
      Timing.Timed<Boolean> clp = Timing.median(runs, () -> Peers.clp(netlib));
      netlib.check(single.value());
      netlib.check(batched.value());
      double[] seconds = {single.seconds(), batched.seconds(), glpsol.seconds(), clp.seconds()};
      times.add(seconds);
      table.row(
          row(netlib.listed().name() + (clp.value() ? "" : " (Clp failed)"), k -> seconds[k]));
    }
    table.row(
        row("geometric mean", k -> Timing.geometricMean(times.stream().map(t -> t[k]).toList())));
    table.row(row("total", k -> times.stream().mapToDouble(t -> t[k]).sum()));
    System.out.println(table);
  }

  private static List<String> row(String name, IntToDoubleFunction seconds) {
    return Stream.concat(
            Stream.of(name),
            IntStream.range(0, 4).mapToObj(k -> Figures.fixed(1000 * seconds.applyAsDouble(k), 1)))
        .toList();
  }
}
