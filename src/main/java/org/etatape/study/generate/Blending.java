package org.etatape.study.generate;

import org.etatape.lp.Problem;

/**
 * A batch of fixed weight, which bounds the problem, is mixed from ingredients in limited supply.
 * Two rows in three ask for enough of something wanted; the third limits an impurity.
 */
final class Blending {
  private Blending() {}

  static Problem make(Plan plan, int rows, int columns, double density) {
    int batch = plan.row("BATCH");
    for (int i = 1; i < rows; i++) {
      plan.row("Q" + i);
    }
    for (int j = 0; j < columns; j++) {
      int used = plan.between(1, 10);
      plan.column("X" + (j + 1), plan.between(100, 2000), used * plan.between(2, 8), used);
      plan.entry(batch, 100);
      for (int i : plan.pattern(rows - 1, j, columns, density)) {
        plan.entry(i + 1, plan.between(1, 60));
      }
    }
    plan.exactly(batch);
    for (int i = 1; i < rows; i++) {
      if (i % 3 == 0) {
        plan.atMost(i, 10);
      } else {
        plan.atLeast(i, 10);
      }
    }
    return plan.build();
  }
}
