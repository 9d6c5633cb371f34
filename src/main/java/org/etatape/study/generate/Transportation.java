package org.etatape.study.generate;

import java.util.Set;
import java.util.TreeSet;
import org.etatape.lp.Problem;

/**
 * Plants with limited supply serve towns with fixed demand, at a cost that grows with distance.
 * Each town has a route, and no pair has two, which limits the number of columns both ways.
 */
final class Transportation {
  private Transportation() {}

  static Problem make(Plan plan, int rows, int columns) {
    int plants = Math.max(1, rows / 3);
    while (plants < rows / 2 && (long) plants * (rows - plants) < columns) {
      plants++;
    }
    int towns = rows - plants;
    int routes = (int) Math.max(towns, Math.min(columns, (long) plants * towns));
    int[] east = new int[rows];
    int[] north = new int[rows];
    for (int i = 0; i < rows; i++) {
      plan.row(i < plants ? "P" + (i + 1) : "T" + (i - plants + 1));
      east[i] = plan.between(0, 1000);
      north[i] = plan.between(0, 1000);
    }
    int count = 0;
    for (int t = 0; t < towns; t++) {
      int town = plants + t;
      Set<Integer> suppliers = new TreeSet<>(Set.of(t % plants));
      while (suppliers.size() < routes / towns + (t < routes % towns ? 1 : 0)) {
        suppliers.add(plan.between(0, plants - 1));
      }
      for (int plant : suppliers) {
        int cost = 100 + Math.abs(east[plant] - east[town]) + Math.abs(north[plant] - north[town]);
        int load = plant == t % plants ? plan.between(10, 100) : 0;
        plan.column("X" + ++count, cost, Double.POSITIVE_INFINITY, load);
        plan.entry(plant, 100);
        plan.entry(town, 100);
      }
    }
    for (int i = 0; i < rows; i++) {
      if (i < plants) {
        plan.atMost(i, 30);
      } else {
        plan.exactly(i);
      }
    }
    return plan.build();
  }
}
