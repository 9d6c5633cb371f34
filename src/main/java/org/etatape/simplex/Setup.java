package org.etatape.simplex;

import java.util.List;
import org.etatape.inverse.Exchange;
import org.etatape.inverse.RowSource;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.Phase;
import org.jspecify.annotations.Nullable;

/** Steps 1 to 5: from the deck to a basis that is dual feasible. */
final class Setup {
  private Setup() {}

  static void run(Job job, @Nullable PseudoObjective pseudoObjective) {
    job.journal.phase(Phase.SETUP);
    job.computer.step("1");
    job.point.read(job.model);
    job.tableau.load(job.model);

    job.computer.step("2");
    job.tableau.addLogicals();
    for (int j = 0; j < job.basis.columns(); j++) {
      job.point.placeNearZero(j, job.tolerances.highBound);
    }
    boolean crashed = job.strategy.crash() && job.reinversions.allowed() && crash(job);

    if (pseudoObjective != null) {
      job.computer.step("3");
      if (crashed) {
        job.point.computeReducedCosts(job.row, Purpose.PRICE);
      } else {
        combineSlackCosts(job);
      }
      // Steps 4.1 and 4.2 change the right-hand side in one pass, so 4.2 makes its choice first.
      job.computer.step("4.2");
      flipToUpperBounds(job);
    }
    job.computer.step("4.1");
    job.point.computeValues(job.column, Purpose.LOAD);
    job.tableau.parkColumns(true);

    if (pseudoObjective != null) {
      job.computer.step("4.3");
      pseudoObjective.prepare(!job.strategy.textbook());
    }
    if (!crashed) {
      transpose(job);
    }
    job.journal.vertex();
  }

  /** A crashed basis needs both files before step 3, and so brings step 5 forward. */
  private static boolean crash(Job job) {
    List<Exchange> exchanges = Crash.choose(job);
    if (exchanges.isEmpty()) {
      return false;
    }
    for (Exchange exchange : exchanges) {
      job.tableau.replace(exchange);
      job.point.stand[exchange.entering()] = Point.BASIC;
      job.point.place(exchange.leaving(), false);
    }
    transpose(job);
    job.computer.step("2");
    job.reinversions.invertCrashedBasis();
    return true;
  }

  private static void transpose(Job job) {
    if (job.strategy.rowSource() == RowSource.ETA_PRIME) {
      job.computer.step("5");
      job.tableau.transpose();
    }
  }

  /** Section 4(1): a basic slack's cost is taken out of the objective by subtracting its row. */
  private static void combineSlackCosts(Job job) {
    Point point = job.point;
    int n = job.basis.columns();
    double[] slackCosts = job.column.values;
    boolean any = false;
    for (int i = 0; i < slackCosts.length; i++) {
      slackCosts[i] = point.cost[n + i];
      any |= slackCosts[i] != 0;
    }
    if (any) {
      job.computer.begin(Purpose.PRICE);
      for (int j = 0; j < n; j++) {
        double term = job.tableau.dot(job.tableau.matrixColumn(j), slackCosts);
        point.reducedCost[j] = job.processor.subtract(point.cost[j], term);
      }
      job.tableau.rewindMatrix();
    }
  }

  /** Step 4.2 starts a variable at the bound that its cost favours, unless that is very high. */
  private static void flipToUpperBounds(Job job) {
    Point point = job.point;
    for (int j = 0; j < job.basis.columns(); j++) {
      boolean modest = Math.abs(point.upper[j]) <= job.tolerances.highBound;
      if (modest && job.pilot.decide(point.reducedCost[j] < -job.tolerances.dual)) {
        point.place(j, true);
      }
    }
  }
}
