package org.etatape.simplex;

import org.etatape.inverse.Basis;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.WorkVector;
import org.etatape.lp.Problem;
import org.etatape.machine.Computer;
import org.etatape.machine.Processor;
import org.etatape.simplex.state.Model;
import org.jspecify.annotations.Nullable;

/** What every part of one solve shares. */
final class Job {
  final Computer computer;
  final Processor processor;
  final Strategy strategy;
  final Pilot pilot;
  final Tolerances tolerances;
  final Model model;
  final Tableau tableau;
  final Basis basis;
  final Point point;

  /** The pivot column and the pivot row. */
  final WorkVector column;

  final WorkVector row;
  final Journal journal;
  final Reinversions reinversions;

  Job(Problem problem, Computer computer, Strategy strategy, Pilot pilot) {
    this.computer = computer;
    this.strategy = strategy;
    this.pilot = pilot;
    processor = computer.processor();
    tolerances = new Tolerances(processor.format());
    model = new Model(problem, processor, !strategy.textbook());
    tableau =
        new Tableau(computer, model, strategy.rowSource(), strategy.blocking(), strategy.restart());
    basis = tableau.basis();
    point = new Point(computer, model, tableau);
    column = tableau.newColumn("pivot column");
    row = tableau.newRow("pivot row");
    journal = new Journal(this);
    reinversions = new Reinversions(this);
  }

  /** Makes a pivot whose factors are written and whose vectors are updated. */
  void exchange(int entering, int leaving, WorkVector pivotColumn, @Nullable WorkVector pivotRow) {
    int p = basis.position(leaving);
    int q = basis.position(entering);
    journal.vectors(pivotColumn, pivotRow);
    point.stand[entering] = Point.BASIC;
    tableau.exchange(entering, leaving);
    reinversions.pivoted();
    journal.iteration(
        entering, leaving, p, q, pivotColumn.values[p], pivotRow == null ? 0 : pivotRow.values[q]);
  }
}
