package org.etatape.simplex;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.etatape.inverse.Basis;
import org.etatape.inverse.WorkVector;
import org.etatape.inverse.file.SparseVector;
import org.etatape.lp.Status;
import org.etatape.simplex.event.Detail;
import org.etatape.simplex.event.Phase;
import org.etatape.simplex.event.SimplexEvent;
import org.jspecify.annotations.Nullable;

/** Counts iterations, enforces the limits, and reports. None of this is the machine's work. */
final class Journal {
  private final Job job;
  private final long startedAt = System.nanoTime();
  private Phase phase = Phase.END;
  private long iterations;

  Journal(Job job) {
    this.job = job;
  }

  long iterations() {
    return iterations;
  }

  void phase(Phase next) {
    if (next != phase) {
      phase = next;
      job.computer.report(new SimplexEvent.PhaseBegun(next));
    }
  }

  void remark(String text) {
    job.computer.report(new SimplexEvent.Remark(text));
  }

  /** To be called when another iteration is about to start. */
  void checkLimits() {
    if (iterations >= job.strategy.iterationLimit()) {
      throw new NoVerdict(Status.ITERATION_LIMIT, "stopped after " + iterations + " iterations");
    } else if (System.nanoTime() - startedAt > job.strategy.timeLimitSeconds() * 1e9) {
      throw new NoVerdict(Status.TIME_LIMIT, "the time limit ran out");
    } else if (Thread.currentThread().isInterrupted()) {
      throw new NoVerdict(Status.INTERRUPTED, "interrupted");
    }
  }

  void vectors(WorkVector column, @Nullable WorkVector row) {
    if (job.strategy.detail() == Detail.VECTORS) {
      job.computer.report(
          new SimplexEvent.PivotVectors(
              byVariable(column, job.basis::basicAt),
              row == null ? SparseVector.EMPTY : byVariable(row, job.basis::nonbasicAt)));
    }
  }

  void boundFlip(int variable, WorkVector column) {
    vectors(column, null);
    iteration(variable, -1, -1, job.basis.position(variable), 0, 0);
  }

  void iteration(int entering, int leaving, int p, int q, double pivot, double pivotFromRow) {
    iterations++;
    // Settling here at every level of detail keeps the machine's events the same at all of them.
    job.computer.settle();
    if (job.strategy.detail() != Detail.COUNTS) {
      vertex();
      job.computer.report(
          new SimplexEvent.Iteration(
              iterations,
              phase,
              entering,
              leaving,
              p,
              q,
              pivot,
              pivotFromRow,
              job.model.objective(job.point.x),
              job.point.infeasibilities(job.tolerances.primal),
              job.tableau.etaSize(),
              job.tableau.etaPrimeSize()));
    }
  }

  void vertex() {
    if (job.strategy.detail() == Detail.VECTORS) {
      Point point = job.point;
      boolean priced = point.x.length <= SimplexEvent.Vertex.MOST_PRICED && !job.strategy.classic();
      job.computer.report(
          new SimplexEvent.Vertex(
              nonzeros(v -> point.x[v] * job.model.unit(v)),
              priced
                  ? nonzeros(v -> job.model.userRate(v, point.reducedCost[v]))
                  : SparseVector.EMPTY));
    }
  }

  void reinverted() {
    boolean named = job.strategy.detail() == Detail.VECTORS;
    Basis basis = job.basis;
    job.computer.report(
        new SimplexEvent.Reinverted(
            job.tableau.kernelOrder(),
            job.tableau.etaSize(),
            job.tableau.etaPrimeSize(),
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

  private SparseVector nonzeros(java.util.function.IntToDoubleFunction figure) {
    int size = job.point.x.length;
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
