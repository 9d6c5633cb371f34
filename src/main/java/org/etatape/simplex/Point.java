package org.etatape.simplex;

import java.util.Arrays;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.Transformation;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.machine.Core;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;
import org.etatape.simplex.state.Model;

/**
 * The vectors that the program keeps in core, indexed by variable: bounds, costs, values and
 * reduced costs. Nonbasic variables stand at their own bounds, which has the effect of step 4's
 * shifts and changes of sign without rewriting the tape.
 */
final class Point {
  // Where a variable stands. For the first two, the value is the direction in which it can move.
  static final byte AT_LOWER = 1;
  static final byte AT_UPPER = -1;
  static final byte FIXED = 0;
  static final byte FREE = 2;
  static final byte BASIC = 3;

  final double[] trueLower;
  final double[] trueUpper;
  final double[] trueCost;

  /**
   * The bounds and costs being worked with. Their differences from the true ones are the record.
   */
  final double[] lower;

  final double[] upper;
  final double[] cost;
  final double[] x;
  final double[] reducedCost;
  final byte[] stand;

  private final Tableau tableau;
  private final Basis basis;
  private final Processor processor;
  private final double[] rightHandSide;

  Point(Computer computer, Model model, Tableau tableau) {
    this.tableau = tableau;
    basis = tableau.basis();
    processor = computer.processor();
    Core core = computer.core();
    int size = model.rows() + model.columns();
    trueLower = core.numbers("bounds", size);
    trueUpper = core.numbers("bounds", size);
    lower = core.numbers("bounds", size);
    upper = core.numbers("bounds", size);
    trueCost = core.numbers("costs", size);
    cost = core.numbers("costs", size);
    reducedCost = core.numbers("reduced costs", size);
    x = core.numbers("values", size);
    rightHandSide = core.numbers("right-hand side", model.rows());
    core.claim("variable states", size);
    stand = new byte[size];
  }

  void read(Model model) {
    for (int v = 0; v < x.length; v++) {
      trueLower[v] = model.lower(v);
      trueUpper[v] = Math.max(trueLower[v], model.upper(v));
      trueCost[v] = model.cost(v);
      lower[v] = trueLower[v];
      upper[v] = trueUpper[v];
      cost[v] = trueCost[v];
      reducedCost[v] = basis.isBasic(v) ? 0 : cost[v];
      stand[v] = BASIC;
    }
    Arrays.setAll(rightHandSide, model::rightHandSide);
  }

  /** Makes a variable nonbasic at one of its bounds. */
  void place(int variable, boolean atUpper) {
    leave(variable, atUpper);
    x[variable] = atUpper ? upper[variable] : lower[variable];
  }

  /** Does the same, but leaves its value where it is: at the bound, or a little beyond. */
  void leave(int variable, boolean atUpper) {
    boolean fixed = trueLower[variable] == trueUpper[variable];
    stand[variable] = fixed ? FIXED : atUpper ? AT_UPPER : AT_LOWER;
  }

  /** Makes a variable nonbasic at a bound of modest size, or at 0 between two very high ones. */
  void placeNearZero(int variable, double highBound) {
    if (Math.abs(lower[variable]) <= highBound || lower[variable] > 0) {
      place(variable, false);
    } else if (Math.abs(upper[variable]) <= highBound || upper[variable] < 0) {
      place(variable, true);
    } else {
      stand[variable] = FREE;
      x[variable] = 0;
    }
  }

  /** The rate at which moving a nonbasic variable would lower the objective; else 0 or less. */
  double gain(int variable) {
    double rate = reducedCost[variable];
    return stand[variable] == FREE ? Math.abs(rate) : -stand[variable] * rate;
  }

  /** Whether a basic variable is outside its bounds by more than the tolerance. */
  boolean isInfeasible(int variable, double tolerance) {
    return x[variable] < lower[variable] - tolerance || x[variable] > upper[variable] + tolerance;
  }

  int infeasibilities(double tolerance) {
    int count = 0;
    for (int p = 0; p < basis.rows(); p++) {
      count += isInfeasible(basis.basicAt(p), tolerance) ? 1 : 0;
    }
    return count;
  }

  /** Moves the basic variables as nonbasic ones move: x_basic −= step·column. */
  void moveBasics(WorkVector column, double step) {
    if (step != 0) {
      for (int k = 0, count = column.count(); k < count; k++) {
        int p = column.nonzero(k);
        int v = basis.basicAt(p);
        x[v] = processor.addProduct(x[v], -step, column.values[p]);
      }
    }
  }

  /** Transforms the objective by a row: d −= multiple·row. */
  void subtractFromReducedCosts(WorkVector row, double multiple) {
    if (multiple != 0) {
      for (int k = 0, count = row.count(); k < count; k++) {
        int q = row.nonzero(k);
        int v = basis.nonbasicAt(q);
        reducedCost[v] = processor.addProduct(reducedCost[v], -multiple, row.values[q]);
      }
    }
  }

  /** The objective's part in a pivot, before the exchange. */
  void pivotReducedCosts(WorkVector row, int entering, int leaving) {
    double multiple = processor.divide(reducedCost[entering], row.values[basis.position(entering)]);
    subtractFromReducedCosts(row, multiple);
    reducedCost[entering] = 0;
    reducedCost[leaving] = -multiple;
  }

  /** Changes a nonbasic variable's working cost so as to give it this reduced cost. */
  void shiftCost(int variable, double wanted) {
    double change = processor.subtract(wanted, reducedCost[variable]);
    cost[variable] = processor.add(cost[variable], change);
    reducedCost[variable] = wanted;
  }

  /** A nonbasic variable's reduced cost, from its column: c − c_basic·column. */
  double reducedCostFrom(WorkVector column, int variable) {
    double sum = cost[variable];
    for (int k = 0, count = column.count(); k < count; k++) {
      int p = column.nonzero(k);
      double basicCost = cost[basis.basicAt(p)];
      if (basicCost != 0) {
        sum = processor.addProduct(sum, -basicCost, column.values[p]);
      }
    }
    return sum;
  }

  /** Finds the basic variables' values afresh: b − N·x_nonbasic goes through η. */
  void computeValues(WorkVector column, Purpose purpose) {
    Transformation columns = tableau.columns();
    columns.combination(column);
    for (int i = 0; i < basis.rows(); i++) {
      columns.add(basis.columns() + i, rightHandSide[i]);
    }
    for (int v = 0; v < x.length; v++) {
      if (stand[v] != BASIC && x[v] != 0) {
        columns.add(v, -x[v]);
      }
    }
    columns.run(purpose);
    for (int p = 0; p < basis.rows(); p++) {
      x[basis.basicAt(p)] = column.values[p];
    }
  }

  /** Finds the reduced costs afresh. The objective is one more combination of rows (section 4). */
  void computeReducedCosts(WorkVector row, Purpose purpose) {
    boolean costly = askForObjectiveRow(row);
    if (costly) {
      tableau.rows().run(purpose);
      tableau.parkRows();
      row.count();
    }
    for (int v = 0; v < x.length; v++) {
      double term = stand[v] == BASIC || !costly ? 0 : row.values[basis.position(v)];
      reducedCost[v] = stand[v] == BASIC ? 0 : term == 0 ? cost[v] : processor.add(cost[v], -term);
    }
  }

  /** Asks for the basic variables' rows, weighted by their costs, unless all of those are 0. */
  boolean askForObjectiveRow(WorkVector row) {
    boolean asked = false;
    for (int p = 0; p < basis.rows(); p++) {
      int v = basis.basicAt(p);
      if (cost[v] != 0) {
        if (!asked) {
          tableau.rows().combination(row);
          asked = true;
        }
        tableau.rows().add(v, cost[v]);
      }
    }
    return asked;
  }

  /**
   * Returns to the true bounds. Says whether a nonbasic variable moved, making the values stale.
   */
  boolean restoreBounds() {
    boolean moved = false;
    for (int v = 0; v < x.length; v++) {
      lower[v] = trueLower[v];
      upper[v] = trueUpper[v];
      if (stand[v] != BASIC && stand[v] != FREE) {
        double before = x[v];
        place(v, stand[v] == AT_UPPER);
        moved |= x[v] != before;
      }
    }
    return moved;
  }

  /**
   * A number in [1, 2) that is fixed for each variable, to break ties the same way in every run.
   */
  static double jitter(int variable) {
    long mixed = (variable + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L;
    return 1 + (mixed >>> 44) * 0x1p-20;
  }
}
