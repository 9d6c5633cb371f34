package org.etatape.cli;

import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.run.Solver;

/**
 * Reads and solves a toy problem on a second processor, while the first parses the command line.
 * Java loads and links code only when it first runs, which is a good part of a short solve's time.
 * A run shares no state with any other, so this changes no result.
 */
final class Rehearsal implements Runnable {
  private static final String TOY =
      """
      NAME toy
      ROWS
       N cost
       E first
       G second
       L third
      COLUMNS
       x cost 1 first 1
       x second 2 third 1
       y cost -2 first 1
       y third 3
       z cost -1 second 1
       z third 1
      RHS
       rhs first 4 second 5
       rhs third 11
      BOUNDS
       UP bound y 3
      ENDATA
      """;

  private Rehearsal() {}

  static void start() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(new Rehearsal(), "rehearsal");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    try {
      Settings settings = Settings.standard().with(Setting.REINVERT, "1");
      Problem toy = ProblemReader.standard().reading("toy", TOY).problem();
      Solver.solve(toy, settings);
    } catch (OutOfMemoryError | StackOverflowError e) {
      // The command itself meets any such want, and reports it.
    }
  }
}
