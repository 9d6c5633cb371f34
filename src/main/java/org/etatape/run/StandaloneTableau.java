package org.etatape.run;

import java.util.function.IntUnaryOperator;
import org.etatape.inverse.RowSource;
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
    column = tableau.newColumn("pivot column");
    row = tableau.newRow("pivot row");
    tableau.load(model);
    tableau.addLogicals();
    tableau.transpose();
  }

  /** A nonbasic variable's column, indexed by variable. */
  public double[] column(int variable) {
    findColumn(variable);
    tableau.parkColumns(true);
    return byVariable(column, tableau.basis()::basicAt);
  }

  /** A basic variable's row, indexed by variable. */
  public double[] row(int variable) {
    findRow(variable);
    tableau.parkRows();
    return byVariable(row, tableau.basis()::nonbasicAt);
  }

  /** The sum of the basic variables' rows, each times its weight; both indexed by variable. */
  public double[] rowCombination(double[] weights) {
    tableau.rows().combination(row);
    for (int v = 0; v < weights.length; v++) {
      if (weights[v] != 0 && tableau.basis().isBasic(v)) {
        tableau.rows().add(v, computer.processor().input(weights[v]));
      }
    }
    tableau.rows().run(Purpose.ROW);
    tableau.parkRows();
    return byVariable(row, tableau.basis()::nonbasicAt);
  }

  /**
   * Finds the column and the row, and appends their factors. Returns false, with nothing changed,
   * if either has a zero for the pivot.
   */
  public boolean pivot(int entering, int leaving) {
    int p = tableau.basis().position(leaving);
    int q = tableau.basis().position(entering);
    findRow(leaving);
    findColumn(entering);
    if (row.values[q] == 0 || column.values[p] == 0) {
      return false;
    }
    tableau.appendRow(row, q);
    tableau.parkRows();
    tableau.appendColumn(column, p);
    tableau.parkColumns(true);
    tableau.exchange(entering, leaving);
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
    tableau.columns().single(variable, column);
    tableau.columns().run(Purpose.COLUMN);
    column.count();
  }

  private void findRow(int variable) {
    tableau.rows().single(variable, row);
    tableau.rows().run(Purpose.ROW);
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
