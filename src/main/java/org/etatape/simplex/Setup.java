package org.etatape.simplex;

import org.etatape.inverse.RowSource;
import org.etatape.machine.Purpose;
import org.jspecify.annotations.Nullable;

/** Steps 1 to 5: from the deck to a basis of logicals that is dual feasible. */
final class Setup {
  private Setup() {}

  static void run(Job job, @Nullable PseudoObjective pseudoObjective) {
    job.journal.phase(Phase.SETUP);
    job.computer.step("1");
    job.point.read(job.model);
    job.tableau.load(job.model);

    job.computer.step("2");
    job.tableau.addLogicals();

    if (pseudoObjective != null) {
      job.computer.step("3");
      combineSlackCosts(job);
      // Steps 4.1 and 4.2 change the right-hand side in one pass, so 4.2 makes its choice first.
      job.computer.step("4.2");
    }
    placeStructurals(job, pseudoObjective != null);
    job.computer.step("4.1");
    job.point.computeValues(job.column, Purpose.LOAD);

    if (pseudoObjective != null) {
      job.computer.step("4.3");
      pseudoObjective.prepare(!job.strategy.textbook());
    }
    if (job.strategy.rowSource() == RowSource.ETA_PRIME) {
      job.computer.step("5");
      job.tableau.transpose();
    }
    job.journal.vertex();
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
  private static void placeStructurals(Job job, boolean byCost) {
    Point point = job.point;
    double high = job.tolerances.highBound;
    for (int j = 0; j < job.basis.columns(); j++) {
      if (byCost && point.reducedCost[j] < 0 && Math.abs(point.upper[j]) <= high) {
        point.place(j, true);
      } else {
        point.placeNearZero(j, high);
      }
    }
  }
}
