package org.etatape.study.generate;

import org.etatape.lp.Problem;

/**
 * Rows of all three types with scattered coefficients of either sign. Each cost is a column's worth
 * at hidden dual values plus a margin, so the dual is feasible too and the problem is bounded.
 */
final class RandomSparse {
  private RandomSparse() {}

  static Problem make(Plan plan, int rows, int columns, double density) {
    char[] types = new char[rows];
    int[] duals = new int[rows];
    for (int i = 0; i < rows; i++) {
      plan.row("R" + (i + 1));
      types[i] = "LLGGE".charAt(plan.between(0, 4));
      duals[i] = plan.between(types[i] == 'G' ? 0 : -3, types[i] == 'L' ? 0 : 3);
    }
    for (int j = 0; j < columns; j++) {
      int[] pattern = plan.pattern(rows, j, columns, density);
      int[] values = new int[pattern.length];
      long cost = plan.between(1, 1000);
      for (int k = 0; k < pattern.length; k++) {
        values[k] = plan.between(10, 999) * (plan.chance(0.3) ? -1 : 1);
        cost += (long) values[k] * duals[pattern[k]];
      }
      plan.column("X" + (j + 1), cost, Double.POSITIVE_INFINITY, plan.between(1, 10));
      for (int k = 0; k < pattern.length; k++) {
        plan.entry(pattern[k], values[k]);
      }
    }
    for (int i = 0; i < rows; i++) {
      switch (types[i]) {
        case 'L' -> plan.atMost(i, 30);
        case 'G' -> plan.atLeast(i, 30);
        default -> plan.exactly(i);
      }
    }
    return plan.build();
  }
}
