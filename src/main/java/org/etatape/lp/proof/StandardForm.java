package org.etatape.lp.proof;

import org.etatape.lp.Problem;

/** A problem as: minimise c·v with Ax − r = 0 and limits on every variable v of x and r. */
record StandardForm(Problem problem) {
  int columns() {
    return problem.columnCount();
  }

  int count() {
    return columns() + problem.rowCount();
  }

  /** The upper limit for +1, and the lower for −1. */
  double limit(int v, int side) {
    int row = v - columns();
    if (row < 0) {
      return side > 0 ? problem.columnUpper(v) : problem.columnLower(v);
    }
    return side > 0 ? problem.rowUpper(row) : problem.rowLower(row);
  }

  int sense() {
    return problem.maximize() ? -1 : 1;
  }

  double cost(int v) {
    int row = v - columns();
    return sense() * (row < 0 ? problem.cost(v) : -slackSide(v) * problem.slackCost(row));
  }

  /** The side of the limit from which a row's slack is measured. */
  int slackSide(int v) {
    return Double.isFinite(limit(v, 1)) ? 1 : -1;
  }

  String name(int v) {
    return v < columns()
        ? "column " + problem.columnName(v)
        : "row " + problem.rowName(v - columns());
  }
}
