package org.etatape.simplex.state;

import java.util.Arrays;
import org.etatape.inverse.Basis;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Computer;
import org.etatape.machine.Core;
import org.etatape.machine.Processor;

/**
 * The vectors that the program keeps in core, indexed by variable: bounds, costs, values and
 * reduced costs. Nonbasic variables stand at their own bounds, which has the effect of step 4's
 * shifts and changes of sign without rewriting the tape.
 */
public final class Point {
  // Where a variable stands. For the first two, the value is the direction in which it can move.
  public static final byte AT_LOWER = 1;
  public static final byte AT_UPPER = -1;
  public static final byte FIXED = 0;
  public static final byte FREE = 2;
  public static final byte BASIC = 3;

  private final double[] trueLower;
  private final double[] trueUpper;
  private final double[] trueCost;

  /**
   * The bounds and costs being worked with. Their differences from the true ones are the record.
   */
  private final double[] lower;

  private final double[] upper;
  private final double[] cost;
  private final double[] x;
  private final double[] reducedCost;
  private final byte[] stand;
  private final double[] rightHandSide;
  private final Basis basis;
  private final Processor processor;

  public Point(Computer computer, Basis basis) {
    this.basis = basis;
    processor = computer.processor();
    Core core = computer.core();
    int size = basis.rows() + basis.columns();
    trueLower = core.numbers("bounds", size);
    trueUpper = core.numbers("bounds", size);
    lower = core.numbers("bounds", size);
    upper = core.numbers("bounds", size);
    trueCost = core.numbers("costs", size);
    cost = core.numbers("costs", size);
    reducedCost = core.numbers("reduced costs", size);
    x = core.numbers("values", size);
    rightHandSide = core.numbers("right-hand side", basis.rows());
    core.claim("variable states", size);
    stand = new byte[size];
  }

  public void read(Model model) {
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

  public Basis basis() {
    return basis;
  }

  public int variables() {
    return stand.length;
  }

  public int stand(int variable) {
    return stand[variable];
  }

  public double value(int variable) {
    return x[variable];
  }

  public double reducedCost(int variable) {
    return reducedCost[variable];
  }

  public double lower(int variable) {
    return lower[variable];
  }

  public double upper(int variable) {
    return upper[variable];
  }

  public double trueLower(int variable) {
    return trueLower[variable];
  }

  public double trueUpper(int variable) {
    return trueUpper[variable];
  }

  public boolean isFixed(int variable) {
    return trueLower[variable] == trueUpper[variable];
  }

  public double cost(int variable) {
    return cost[variable];
  }

  public double trueCost(int variable) {
    return trueCost[variable];
  }

  public double rightHandSide(int row) {
    return rightHandSide[row];
  }

  public double largestValue() {
    return Arrays.stream(x).map(Math::abs).max().orElse(0);
  }

  public void setCost(int variable, double working) {
    cost[variable] = working;
  }

  public void useTrueCosts() {
    System.arraycopy(trueCost, 0, cost, 0, cost.length);
  }

  /** Sets the artificial objective, and says whether any variable is infeasible. */
  public boolean useArtificialCosts(double tolerance) {
    boolean any = false;
    for (int v = 0; v < cost.length; v++) {
      cost[v] = artificialCost(v, tolerance);
      any |= cost[v] != 0;
    }
    return any;
  }

  /** A variable's cost in the artificial objective: −1 below its bounds, +1 above. */
  public double artificialCost(int v, double tolerance) {
    if (stand[v] != BASIC || !isInfeasible(v, tolerance)) {
      return 0;
    }
    return x[v] < lower[v] ? -1 : 1;
  }

  public void setReducedCost(int variable, double rate) {
    reducedCost[variable] = rate;
  }

  /** Takes the basic variables' values from a column. */
  void setValues(WorkVector column) {
    for (int p = 0; p < basis.rows(); p++) {
      x[basis.basicAt(p)] = column.values[p];
    }
  }

  /** Moves a nonbasic variable by a step that takes it into the basis. */
  public void advance(int variable, double step) {
    x[variable] = processor.add(x[variable], step);
  }

  public void enter(int variable) {
    stand[variable] = BASIC;
  }

  /** Makes a variable nonbasic at one of its bounds. */
  public void place(int variable, boolean atUpper) {
    leave(variable, atUpper);
    x[variable] = atUpper ? upper[variable] : lower[variable];
  }

  /** Does the same, but leaves its value where it is: at the bound, or a little beyond. */
  public void leave(int variable, boolean atUpper) {
    stand[variable] = isFixed(variable) ? FIXED : atUpper ? AT_UPPER : AT_LOWER;
  }

  /** Makes a variable nonbasic at a bound of modest size, or at 0 between two very high ones. */
  public void placeNearZero(int variable, double highBound) {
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
  public double gain(int variable) {
    double rate = reducedCost[variable];
    return stand[variable] == FREE ? Math.abs(rate) : -stand[variable] * rate;
  }

  /** Whether a basic variable is outside its bounds by more than the tolerance. */
  public boolean isInfeasible(int variable, double tolerance) {
    return x[variable] < lower[variable] - tolerance || x[variable] > upper[variable] + tolerance;
  }

  public int infeasibilities(double tolerance) {
    int count = 0;
    for (int p = 0; p < basis.rows(); p++) {
      count += isInfeasible(basis.basicAt(p), tolerance) ? 1 : 0;
    }
    return count;
  }

  /** Moves the basic variables as nonbasic ones move: x_basic −= step·column. */
  public void moveBasics(WorkVector column, double step) {
    if (step != 0) {
      for (int k = 0, count = column.count(); k < count; k++) {
        int p = column.nonzero(k);
        int v = basis.basicAt(p);
        x[v] = processor.addProduct(x[v], -step, column.values[p]);
      }
    }
  }

  /** Transforms the objective by a row: d −= multiple·row. */
  public void subtractFromReducedCosts(WorkVector row, double multiple) {
    if (multiple != 0) {
      for (int k = 0, count = row.count(); k < count; k++) {
        int q = row.nonzero(k);
        int v = basis.nonbasicAt(q);
        reducedCost[v] = processor.addProduct(reducedCost[v], -multiple, row.values[q]);
      }
    }
  }

  /** The objective's part in a pivot, before the exchange. */
  public void pivotReducedCosts(WorkVector row, int entering, int leaving) {
    double multiple = processor.divide(reducedCost[entering], row.values[basis.position(entering)]);
    subtractFromReducedCosts(row, multiple);
    reducedCost[entering] = 0;
    reducedCost[leaving] = -multiple;
  }

  /** Changes a nonbasic variable's working cost so as to give it this reduced cost. */
  public void shiftCost(int variable, double wanted) {
    double change = processor.subtract(wanted, reducedCost[variable]);
    cost[variable] = processor.add(cost[variable], change);
    reducedCost[variable] = wanted;
  }

  /** A nonbasic variable's reduced cost, from its column: c − c_basic·column. */
  public double reducedCostFrom(WorkVector column, int variable) {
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

  /** Breaks the ties of a degenerate vertex by widening the basic variables' bounds a little. */
  public void perturbBounds(double widening) {
    for (int p = 0; p < basis.rows(); p++) {
      int v = basis.basicAt(p);
      double width = processor.input(widening * jitter(v));
      if (Math.abs(x[v] - lower[v]) < width) {
        lower[v] = processor.subtract(lower[v], width);
      }
      if (Math.abs(x[v] - upper[v]) < width) {
        upper[v] = processor.add(upper[v], width);
      }
    }
  }

  /** Moves a true bound. A nonbasic variable follows it when the bounds are next restored. */
  public void relaxBound(int variable, boolean isUpper, double change) {
    double[] bounds = isUpper ? trueUpper : trueLower;
    bounds[variable] = processor.add(bounds[variable], change);
    if (stand[variable] != BASIC) {
      stand[variable] = isUpper ? AT_UPPER : AT_LOWER;
    }
  }

  /**
   * Returns to the true bounds. Says whether a nonbasic variable moved, making the values stale.
   */
  public boolean restoreBounds() {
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
  public static double jitter(int variable) {
    long mixed = (variable + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L;
    return 1 + (mixed >>> 44) * 0x1p-20;
  }
}
