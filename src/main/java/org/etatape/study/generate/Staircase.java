package org.etatape.study.generate;

import org.etatape.lp.Problem;

/**
 * A production plan. In each period, processes use capacities and make goods; demand for a good is
 * met from what is made and from the stock that the period before left. No cost is negative, so the
 * problem is bounded.
 */
final class Staircase {
  /** Fixed, so that a larger problem is a longer one of the same kind. */
  private static final int PERIOD_ROWS = 10;

  private Staircase() {}

  static Problem make(Plan plan, int rows, int columns, double density) {
    int periods = periods(rows);
    for (int i = 0; i < rows; i++) {
      plan.row((isGood(i) ? "G" : "K") + (i / PERIOD_ROWS + 1) + "_" + (i % PERIOD_ROWS / 2 + 1));
    }
    int processes = processes(rows, columns);
    int made = 0;
    for (int t = 0; t < periods; t++) {
      int first = t * PERIOD_ROWS;
      int height = Math.min(PERIOD_ROWS, rows - first);
      int share = (int) ((long) processes * (first + height) / rows) - made;
      int count = Math.max(1, Math.min(share, processes - made - (periods - 1 - t)));
      addProcesses(plan, t, height, count, density);
      made += count;
      for (int i = first; i < first + height && i + PERIOD_ROWS < rows; i += 2) {
        plan.column(
            "S" + (t + 1) + "_" + (i % PERIOD_ROWS / 2 + 1),
            plan.between(10, 100),
            Double.POSITIVE_INFINITY,
            0);
        plan.entry(i, -100);
        plan.entry(i + PERIOD_ROWS, plan.between(90, 100));
      }
    }
    for (int i = 0; i < rows; i++) {
      if (isGood(i)) {
        plan.atLeast(i, 10);
      } else {
        plan.atMost(i, 30);
      }
    }
    return plan.build();
  }

  /** One nonzero for each row or each process of an average period, whichever are more. */
  static double leastDensity(int rows, int columns) {
    int height = Math.min(PERIOD_ROWS, rows);
    return 1 / Math.min(height, Math.max(1, processes(rows, columns) * (double) height / rows));
  }

  private static int periods(int rows) {
    return (rows + PERIOD_ROWS - 1) / PERIOD_ROWS;
  }

  private static int processes(int rows, int columns) {
    int stocks = Math.max(0, (rows - PERIOD_ROWS + 1) / 2);
    return Math.max(periods(rows), columns - stocks);
  }

  private static void addProcesses(Plan plan, int period, int height, int count, double density) {
    int season = plan.between(70, 130);
    for (int j = 0; j < count; j++) {
      int cost = plan.between(5, 20) * season;
      plan.column(
          "P" + (period + 1) + "_" + (j + 1), cost, Double.POSITIVE_INFINITY, plan.between(1, 20));
      for (int i : plan.pattern(height, j, count, density)) {
        plan.entry(period * PERIOD_ROWS + i, plan.between(20, 400));
      }
    }
  }

  /** Goods and capacities alternate, so that a short last period has some of each. */
  private static boolean isGood(int row) {
    return row % 2 == 0;
  }
}
