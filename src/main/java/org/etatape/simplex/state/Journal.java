package org.etatape.simplex.state;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.WorkVector;
import org.etatape.inverse.file.SparseVector;
import org.etatape.lp.Status;
import org.etatape.machine.Computer;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.event.SimplexEvent;
import org.jspecify.annotations.Nullable;

/** Counts iterations, enforces the limits, and reports. None of this is the machine's work. */
public final class Journal {
  private final Computer computer;
  private final Model model;
  private final Tableau tableau;
  private final Point point;
  private final Tolerances tolerances;
  private final Strategy strategy;
  private final Basis basis;
  private final long startedAt = System.nanoTime();
  private Phase phase = Phase.END;
  private long iterations;

  public Journal(
      Computer computer,
      Model model,
      Tableau tableau,
      Point point,
      Tolerances tolerances,
      Strategy strategy) {
    this.computer = computer;
    this.model = model;
    this.tableau = tableau;
    this.point = point;
    this.tolerances = tolerances;
    this.strategy = strategy;
    basis = point.basis();
  }

  public long iterations() {
    return iterations;
  }

  public void phase(Phase next) {
    if (next != phase) {
      phase = next;
      computer.report(new SimplexEvent.PhaseBegun(next));
    }
  }

  public Phase phase() {
    return phase;
  }

  public String name(int variable) {
    return model.name(variable);
  }

  public void remark(String text) {
    computer.report(new SimplexEvent.Remark(text));
  }

  /** To be called when another iteration is about to start. */
  public void checkLimits() {
    if (iterations >= strategy.iterationLimit()) {
      throw new NoVerdict(Status.ITERATION_LIMIT, "stopped after " + iterations + " iterations");
    } else if (System.nanoTime() - startedAt > strategy.timeLimitSeconds() * 1e9) {
      throw new NoVerdict(Status.TIME_LIMIT, "the time limit ran out");
    } else if (Thread.currentThread().isInterrupted()) {
      throw new NoVerdict(Status.INTERRUPTED, "interrupted");
    }
  }

  public void vectors(WorkVector column, @Nullable WorkVector row) {
    if (strategy.detail() == Detail.VECTORS) {
      computer.report(
          new SimplexEvent.PivotVectors(
              byVariable(column, basis::basicAt),
              row == null ? SparseVector.EMPTY : byVariable(row, basis::nonbasicAt)));
    }
  }

  public void boundFlip(int variable, WorkVector column) {
    vectors(column, null);
    iteration(variable, -1, -1, basis.position(variable), 0, 0);
  }

  public void iteration(
      int entering, int leaving, int p, int q, double pivot, double pivotFromRow) {
    iterations++;
    // Settling here at every level of detail keeps the machine's events the same at all of them.
    computer.settle();
    if (strategy.detail() != Detail.COUNTS) {
      vertex();
      computer.report(
          new SimplexEvent.Iteration(
              iterations,
              phase,
              entering,
              leaving,
              p,
              q,
              pivot,
              pivotFromRow,
              model.objective(point::value),
              point.infeasibilities(tolerances.primal()),
              tableau.etaSize(),
              tableau.etaPrimeSize()));
    }
  }

  public void vertex() {
    if (strategy.detail() == Detail.VECTORS) {

      boolean priced = point.variables() <= SimplexEvent.Vertex.MOST_PRICED && !strategy.classic();
      computer.report(
          new SimplexEvent.Vertex(
              nonzeros(v -> point.value(v) * model.unit(v)),
              priced
                  ? nonzeros(v -> model.userRate(v, point.reducedCost(v)))
                  : SparseVector.EMPTY));
    }
  }

  public void reinverted() {
    boolean named = strategy.detail() == Detail.VECTORS;

    computer.report(
        new SimplexEvent.Reinverted(
            tableau.kernelOrder(),
            tableau.etaSize(),
            tableau.etaPrimeSize(),
            named ? variables(basis.rows(), basis::basicAt) : List.of(),
            named ? variables(basis.columns(), basis::nonbasicAt) : List.of()));
  }

  private static List<Integer> variables(int count, IntUnaryOperator variableAt) {
    return IntStream.range(0, count).map(variableAt).boxed().toList();
  }

  private static SparseVector byVariable(WorkVector vector, IntUnaryOperator variableAt) {
    int count = vector.count();
    int[] variables = new int[count];
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      variables[k] = variableAt.applyAsInt(vector.nonzero(k));
      values[k] = vector.values[vector.nonzero(k)];
    }
    return new SparseVector(variables, values, count);
  }

  private SparseVector nonzeros(IntToDoubleFunction figure) {
    int size = point.variables();
    int[] variables = new int[size];
    double[] values = new double[size];
    int count = 0;
    for (int v = 0; v < size; v++) {
      variables[count] = v;
      values[count] = figure.applyAsDouble(v);
      count += values[count] == 0 ? 0 : 1;
    }
    return new SparseVector(variables, values, count);
  }
}
