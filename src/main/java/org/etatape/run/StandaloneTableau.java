package org.etatape.run;

import java.util.function.IntUnaryOperator;
import org.etatape.inverse.Batch;
import org.etatape.inverse.RowSource;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.WorkVector;
import org.etatape.lp.Problem;
import org.etatape.machine.Computer;
import org.etatape.machine.Ledger;
import org.etatape.machine.Purpose;
import org.etatape.simplex.state.Model;

/**
 * A problem's tableau on a machine, with no simplex method to drive it: for experiments that ask
 * for rows and columns and make pivots of their own. Numbers are in scaled units unless the
 * settings are textbook; variables are numbered as in {@link Basis}.
 */
public final class StandaloneTableau {
  private static final double LU_THRESHOLD = 0.1;

  private final Computer computer;
  private final Tableau tableau;
  private final WorkVector column;
  private final WorkVector row;

  /**
   * Loads the matrix, and transposes it if the method needs that. Drives get any ability needed.
   */
  public StandaloneTableau(Problem problem, Settings settings) {
    RowSource source = settings.rowSource();
    computer =
        new Computer(
            settings.effectiveMachine().with(source.ability()),
            settings.hasHardCoreLimit(),
            settings.isOn(Setting.OVERLAP),
            event -> {});
    Model model = new Model(problem, computer.processor(), !settings.isOn(Setting.TEXTBOOK));
    tableau =
        new Tableau(computer, model, source, settings.blocking(), settings.isOn(Setting.RESTART));
    column = tableau.newVector(Side.COLUMNS, "pivot column");
    row = tableau.newVector(Side.ROWS, "pivot row");
    tableau.load(model);
    tableau.addLogicals();
    tableau.transpose();
  }

  /** A nonbasic variable's column, indexed by variable. */
  public double[] column(int variable) {
    findColumn(variable);
    tableau.park(Side.COLUMNS, Side.ROWS);
    return byVariable(column, tableau.basis()::basicAt);
  }

  /** A basic variable's row, indexed by variable. */
  public double[] row(int variable) {
    findRow(variable);
    tableau.park(Side.ROWS, Side.ROWS);
    return byVariable(row, tableau.basis()::nonbasicAt);
  }

  /** The sum of the basic variables' rows, each times its weight; both indexed by variable. */
  public double[] rowCombination(double[] weights) {
    tableau.transformation(Side.ROWS).combination(row);
    for (int v = 0; v < weights.length; v++) {
      if (weights[v] != 0 && tableau.basis().isBasic(v)) {
        tableau.transformation(Side.ROWS).add(v, computer.processor().input(weights[v]));
      }
    }
    tableau.transformation(Side.ROWS).run(Purpose.ROW);
    tableau.park(Side.ROWS, Side.ROWS);
    return byVariable(row, tableau.basis()::nonbasicAt);
  }

  /**
   * Makes a pivot as the dual algorithm would. Returns false, with the basis unchanged, if the row
   * or the column has a zero for it.
   */
  public boolean pivot(int entering, int leaving) {
    return pivot(entering, leaving, Side.ROWS);
  }

  /** The same, finding first the row, as the dual does, or the column, as the primal does. */
  public boolean pivot(int entering, int leaving, Side first) {
    boolean dual = first == Side.ROWS;
    int candidate = dual ? leaving : entering;
    int partner = dual ? entering : leaving;
    WorkVector own = dual ? row : column;
    WorkVector cross = dual ? column : row;
    Batch batch = new Batch(computer, tableau, first);
    batch.findOwn(candidate, own);
    own.count();
    if (own.values[tableau.basis().position(partner)] == 0) {
      return false;
    }
    batch.add(candidate, partner, own);
    batch.findCross(cross, () -> {});
    if (cross.values[tableau.basis().position(candidate)] == 0) {
      reinvert();
      return false;
    }
    batch.catchUp(cross);
    batch.exchange();
    return true;
  }

  /** Writes the files afresh. Returns false if the basis was singular, and so has been changed. */
  public boolean reinvert() {
    return tableau.reinvert(LU_THRESHOLD).isEmpty();
  }

  public Tableau tableau() {
    return tableau;
  }

  /** The counters, up to date. */
  public Ledger ledger() {
    computer.settle();
    return computer.ledger();
  }

  private void findColumn(int variable) {
    tableau.transformation(Side.COLUMNS).single(variable, column);
    tableau.transformation(Side.COLUMNS).run(Purpose.COLUMN);
    column.count();
  }

  private void findRow(int variable) {
    tableau.transformation(Side.ROWS).single(variable, row);
    tableau.transformation(Side.ROWS).run(Purpose.ROW);
    row.count();
  }

  private double[] byVariable(WorkVector vector, IntUnaryOperator variableAt) {
    double[] values = new double[tableau.basis().rows() + tableau.basis().columns()];
    for (int k = 0, count = vector.count(); k < count; k++) {
      values[variableAt.applyAsInt(vector.nonzero(k))] = vector.values[vector.nonzero(k)];
    }
    return values;
  }
}
