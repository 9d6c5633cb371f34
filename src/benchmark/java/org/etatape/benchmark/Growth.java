package org.etatape.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.etatape.lp.Problem;
import org.etatape.machine.DriveModel;
import org.etatape.machine.Event;
import org.etatape.machine.Motion;
import org.etatape.run.Result;
import org.etatape.run.Run;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.SimplexEvent;
import org.etatape.study.generate.Family;
import org.etatape.study.generate.Generator;
import org.etatape.text.Figures;
import org.etatape.text.Table;

/** How host time and memory grow with the size of a staircase problem, and with its iterations. */
final class Growth {
  private static final int BASE_ROWS = 600;
  private static final int SAMPLES = 5;

  private Growth() {}

  static void run() throws Exception {
    Table table =
        new Table(
            "rrrrrrl",
            "rows",
            "iterations",
            "MB read",
            "M operations",
            "host s",
            "ns per word or operation",
            "live heap in MB, at each fifth of the solve");
    for (int warmUp = 0; warmUp < 10; warmUp++) {
      Solver.solve(staircase(BASE_ROWS));
    }
    for (int times : new int[] {1, 3, 10}) {
      Problem problem = staircase(BASE_ROWS * times);
      Timing.Timed<Result> timed = Timing.median(3, () -> Solver.solve(problem));
      Result result = timed.value();
      Gauge gauge = new Gauge(result.iterations() / SAMPLES, result.settings().machine().drive());
      new Run(problem, Settings.standard()).listen(Detail.ITERATIONS, gauge).execute();
      double work = gauge.framesRead / 4 + result.cost().operations();
      table.row(
          Figures.count(problem.rowCount()),
          Figures.count(result.iterations()),
          Figures.fixed(gauge.framesRead / 1e6, 0),
          Figures.fixed(result.cost().operations() / 1e6, 1),
          Figures.fixed(timed.seconds(), 3),
          Figures.fixed(timed.seconds() * 1e9 / work, 2),
          String.join(" ", gauge.heap));
    }
    System.out.print(table);
  }

  private static Problem staircase(int rows) {
    Family family = Family.STAIRCASE;
    return Generator.generate(family, rows, Generator.usualColumns(rows), family.usualDensity(), 1);
  }

  /** A frame of the standard machine's tape is one byte. */
  private static final class Gauge implements Consumer<Event> {
    final List<String> heap = new ArrayList<>();
    double framesRead;
    private final long every;
    private final DriveModel drive;

    Gauge(long every, DriveModel drive) {
      this.every = every;
      this.drive = drive;
    }

    @Override
    public void accept(Event event) {
      if (event instanceof Motion motion && motion.kind() == Motion.Kind.READ) {
        double inches = motion.toInches() - motion.fromInches();
        framesRead += (inches - motion.records() * drive.gapInches()) * drive.density();
      } else if (event instanceof SimplexEvent.Iteration done && done.number() % every == 0) {
        System.gc();
        long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
        heap.add(Figures.fixed(used / 1e6, 1));
      }
    }
  }
}
