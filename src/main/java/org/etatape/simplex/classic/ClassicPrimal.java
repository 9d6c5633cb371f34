package org.etatape.simplex.classic;

import java.util.BitSet;
import java.util.Optional;
import org.etatape.inverse.BackwardRows;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Batch;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.WorkVector;
import org.etatape.inverse.file.Entries;
import org.etatape.machine.Computer;
import org.etatape.machine.Processor;
import org.etatape.machine.Purpose;
import org.etatape.simplex.Ending;
import org.etatape.simplex.PrimalAlgorithm;
import org.etatape.simplex.event.ReinversionReason;
import org.etatape.simplex.pivot.IllegalPivot;
import org.etatape.simplex.pivot.Pivot;
import org.etatape.simplex.pivot.PivotCheck;
import org.etatape.simplex.pivot.PrimalRatioTest;
import org.etatape.simplex.pivot.Reinversions;
import org.etatape.simplex.pivot.Stall;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;
import org.etatape.simplex.state.Pricing;
import org.etatape.simplex.state.Recomputation;
import org.etatape.simplex.state.Strategy;
import org.etatape.simplex.state.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The usual primal algorithm of the paper's day, with multiple pricing. A major iteration sends the
 * objective through BTRAN, prices every column in one pass over A, keeps the best few in core, and
 * sends those through η together. Minor iterations then pivot among them without reading any tape.
 */
public final class ClassicPrimal implements PrimalAlgorithm.Pivots {
  /** A candidate is dropped once its reduced cost falls below this share of what pricing found. */
  private static final double FADED = 0.1;

  private static final class Candidate {
    final WorkVector column;
    int variable = -1;
    double pricedGain;

    Candidate(WorkVector column) {
      this.column = column;
    }
  }

  private final Computer computer;
  private final Processor processor;
  private final Tableau tableau;
  private final Point point;
  private final Basis basis;
  private final Recomputation recomputation;
  private final Tolerances tolerances;
  private final Strategy strategy;
  private final Journal journal;
  private final Reinversions reinversions;
  private final BackwardRows rows;
  private final PivotCheck check;
  private final PrimalRatioTest ratioTest;
  private final Stall stall;
  private final Candidate[] candidates;

  public ClassicPrimal(
      Computer computer,
      Tableau tableau,
      Point point,
      Recomputation recomputation,
      Tolerances tolerances,
      Strategy strategy,
      Journal journal,
      Reinversions reinversions,
      PivotCheck check,
      PrimalRatioTest ratioTest) {
    this.check = check;
    this.ratioTest = ratioTest;
    rows = (BackwardRows) tableau.rows();
    stall = new Stall(point.variables(), !strategy.textbook());
    this.computer = computer;
    this.tableau = tableau;
    this.point = point;
    this.recomputation = recomputation;
    this.tolerances = tolerances;
    this.strategy = strategy;
    this.journal = journal;
    this.reinversions = reinversions;
    processor = computer.processor();
    basis = point.basis();

    candidates = new Candidate[Math.max(1, Math.min(strategy.candidates(), basis.columns()))];
    for (int k = 0; k < candidates.length; k++) {
      candidates[k] =
          new Candidate(
              k == 0
                  ? recomputation.vector(Side.COLUMNS)
                  : tableau.newVector(Side.COLUMNS, "candidate columns"));
    }
  }

  @Override
  public Ending improve(boolean phaseOne) {
    if (!strategy.chosenPivots().isEmpty()) {
      throw new IllegalPivot("the classic method picks its own pivots; choose another method");
    }
    BitSet mirages = new BitSet();
    while (true) {
      reinversions.attend(Side.ROWS);
      if (phaseOne && !point.useArtificialCosts(tolerances.primal())) {
        return new Ending.Optimum();
      }
      check.reset();
      if (!price(mirages) && !(check.insist() && price(mirages))) {
        return new Ending.Optimum();
      }
      journal.checkLimits();
      findColumns(mirages);
      long before = journal.iterations();
      Optional<Ending> ray = minorIterations(phaseOne, mirages);
      if (ray.isPresent()) {
        return ray.get();
      } else if (journal.iterations() > before) {
        mirages.clear();
      }
      tableau.park(Side.COLUMNS, Side.ROWS);
    }
  }

  /** Returns whether any candidate was found, other than those whose columns belied their price. */
  private boolean price(BitSet mirages) {
    double[] y =
        recomputation.askForObjectiveRow()
            ? rows.multipliers(Purpose.ROW)
            : new double[basis.rows()];
    computer.begin(Purpose.PRICE);
    for (Candidate candidate : candidates) {
      candidate.variable = -1;
    }
    int n = basis.columns();
    Candidate weakest = candidates[0];
    for (int v = 0; v < point.variables(); v++) {
      if (point.stand(v) == Point.BASIC) {
        point.setReducedCost(v, 0);
        continue;
      }
      Entries entries = v < n ? tableau.matrixColumn(v) : null;
      double term = entries == null ? y[v - n] : tableau.dot(entries, y);
      point.setReducedCost(v, term == 0 ? point.cost(v) : processor.subtract(point.cost(v), term));
      double gain = point.gain(v);
      if (gain > tolerances.dual() && !check.isWaiting(v) && !mirages.get(v)) {
        if (stall.callsForBland()
            ? candidates[0].variable < 0
            : weakest.variable < 0 || gain > weakest.pricedGain) {
          keep(weakest, v, entries);
          weakest = weakest();
        }
      }
    }
    tableau.rewindMatrix();
    return candidates[0].variable >= 0;
  }

  private void keep(Candidate slot, int variable, @Nullable Entries entries) {
    slot.variable = variable;
    slot.pricedGain = point.gain(variable);
    slot.column.clear();
    if (entries == null) {
      slot.column.values[variable - basis.columns()] = 1;
    } else {
      for (int k = 0; k < entries.count(); k++) {
        slot.column.values[entries.index(k)] = entries.value(k);
      }
    }
  }

  private Candidate weakest() {
    Candidate weakest = candidates[0];
    for (Candidate candidate : candidates) {
      if (candidate.variable < 0) {
        return candidate;
      } else if (candidate.pricedGain < weakest.pricedGain) {
        weakest = candidate;
      }
    }
    return weakest;
  }

  /** With no pivot row, the check on accuracy is a reduced cost from BTRAN against one from η. */
  private void findColumns(BitSet mirages) {
    for (Candidate candidate : candidates) {
      if (candidate.variable >= 0) {
        tableau.columnFromCore(candidate.variable, candidate.column);
      }
    }
    tableau.transformation(Side.COLUMNS).run(Purpose.COLUMN);
    computer.begin(Purpose.PIVOT);
    for (Candidate candidate : candidates) {
      int v = candidate.variable;
      if (v >= 0) {
        point.setReducedCost(v, point.reducedCostFrom(candidate.column, v));
        double error = Math.abs(processor.subtract(point.gain(v), candidate.pricedGain));
        if (error > tolerances.drift() * (1 + candidate.pricedGain) && tableau.updates() > 0) {
          reinversions.request(ReinversionReason.ACCURACY);
        }
        mirages.set(v, !isAttractive(candidate));
      }
    }
  }

  private Optional<Ending> minorIterations(boolean phaseOne, BitSet mirages) {
    for (Candidate best = steepest(); best != null; best = steepest()) {
      journal.checkLimits();
      int entering = best.variable;
      best.variable = -1;
      int direction = point.reducedCost(entering) < 0 ? 1 : -1;
      Pivot pivot =
          ratioTest.choose(best.column, entering, direction, phaseOne, stall.callsForBland());
      if (pivot.partner() == Pivot.NO_PARTNER) {
        if (!phaseOne) {
          return Optional.of(new Ending.Ray(entering, direction, best.column));
        }
        mirages.set(entering);
      } else if (step(best.column, pivot)) {
        if (stall.callsForPerturbation()) {
          point.perturbBounds(tolerances.widening());
        }
        if (reinversions.isDue() || (phaseOne && !point.useArtificialCosts(tolerances.primal()))) {
          break;
        }
        for (Candidate other : candidates) {
          if (other.variable >= 0) {
            point.setReducedCost(
                other.variable, point.reducedCostFrom(other.column, other.variable));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The columns are in core, so their edge lengths are known exactly. */
  private @Nullable Candidate steepest() {
    Candidate best = null;
    double bestScore = -1;
    for (Candidate candidate : candidates) {
      if (candidate.variable >= 0 && isAttractive(candidate)) {
        double score = point.gain(candidate.variable);
        if (strategy.pricing() != Pricing.DANTZIG && candidates.length > 1) {
          score = processor.divide(processor.multiply(score, score), length(candidate.column));
        }
        if (score > bestScore) {
          best = candidate;
          bestScore = score;
        }
      }
    }
    return best;
  }

  private boolean isAttractive(Candidate candidate) {
    double gain = point.gain(candidate.variable);
    return gain > tolerances.dual() && gain >= FADED * candidate.pricedGain;
  }

  private double length(WorkVector column) {
    double sum = 1;
    for (int k = 0, count = column.count(); k < count; k++) {
      double value = column.values[column.nonzero(k)];
      sum = processor.addProduct(sum, value, value);
    }
    return sum;
  }

  /** Makes the bound flip or pivot that the ratio test chose, unless the pivot is too small. */
  private boolean step(WorkVector column, Pivot pivot) {
    int entering = pivot.candidate();
    int leaving = pivot.partner();
    if (leaving >= 0 && !check.isLargeEnough(column.values[basis.position(leaving)], entering)) {
      return false;
    }
    stall.note(ratioTest.move(column, pivot) > tolerances.primal());
    if (leaving == Pivot.BOUND_FLIP) {
      journal.boundFlip(entering, column);
      return true;
    }
    int p = basis.position(leaving);
    int q = basis.position(entering);
    Batch batch = new Batch(computer, tableau, Side.COLUMNS);
    batch.add(entering, leaving, column);
    computer.begin(Purpose.PIVOT);
    for (Candidate other : candidates) {
      if (other.variable >= 0 && other.column.values[p] != 0) {
        eliminate(other.column, column, p);
      }
    }
    journal.vectors(column, null);
    point.enter(entering);
    batch.exchange();
    reinversions.pivoted();
    journal.iteration(entering, leaving, p, q, column.values[p], 0);
    return true;
  }

  /** Applies the new factor to a column in core. */
  private void eliminate(WorkVector target, WorkVector pivotColumn, int p) {
    double multiple = processor.divide(target.values[p], pivotColumn.values[p]);
    for (int k = 0, count = pivotColumn.count(); k < count; k++) {
      int i = pivotColumn.nonzero(k);
      target.values[i] = processor.addProduct(target.values[i], -multiple, pivotColumn.values[i]);
    }
    target.values[p] = multiple;
    target.changed();
  }
}
