package org.etatape.simplex;

import java.util.BitSet;
import java.util.Optional;
import org.etatape.inverse.Entries;
import org.etatape.inverse.WorkVector;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.ReinversionReason;
import org.jspecify.annotations.Nullable;

/**
 * The usual primal algorithm of the paper's day, with multiple pricing. A major iteration sends the
 * objective through BTRAN, prices every column in one pass over A, keeps the best few in core, and
 * sends those through η together. Minor iterations then pivot among them without reading any tape.
 */
final class ClassicPrimal extends PrimalAlgorithm {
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

  private final Candidate[] candidates;

  ClassicPrimal(Job job) {
    super(job);
    candidates = new Candidate[Math.max(1, Math.min(job.strategy.candidates(), basis.columns()))];
    for (int k = 0; k < candidates.length; k++) {
      candidates[k] = new Candidate(k == 0 ? job.column : tableau.newColumn("candidate columns"));
    }
  }

  @Override
  Optional<Ray> iterate(boolean phaseOne) {
    Referee.refuseChoice(job, "the classic method picks its own pivots; choose another method");
    BitSet mirages = new BitSet();
    while (true) {
      job.reinversions.attend(true);
      if (phaseOne && !priceInfeasibilities()) {
        return Optional.empty();
      }
      check.reset();
      if (!price(mirages) && !(check.insist() && price(mirages))) {
        return Optional.empty();
      }
      job.journal.checkLimits();
      findColumns(mirages);
      long before = job.journal.iterations();
      Optional<Ray> ray = minorIterations(phaseOne, mirages);
      if (ray.isPresent()) {
        return ray;
      } else if (job.journal.iterations() > before) {
        mirages.clear();
      }
      tableau.parkColumns(true);
    }
  }

  /** Returns whether any candidate was found, other than those whose columns belied their price. */
  private boolean price(BitSet mirages) {
    double[] y =
        point.askForObjectiveRow(job.row)
            ? tableau.multipliers(Purpose.ROW)
            : new double[basis.rows()];
    job.computer.begin(Purpose.PRICE);
    for (Candidate candidate : candidates) {
      candidate.variable = -1;
    }
    int n = basis.columns();
    Candidate weakest = candidates[0];
    for (int v = 0; v < point.x.length; v++) {
      if (point.stand[v] == Point.BASIC) {
        point.reducedCost[v] = 0;
        continue;
      }
      Entries entries = v < n ? tableau.matrixColumn(v) : null;
      double term = entries == null ? y[v - n] : tableau.dot(entries, y);
      point.reducedCost[v] = term == 0 ? point.cost[v] : processor.subtract(point.cost[v], term);
      double gain = point.gain(v);
      if (gain > job.tolerances.dual && !check.isWaiting(v) && !mirages.get(v)) {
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
    tableau.columns().run(Purpose.COLUMN);
    job.computer.begin(Purpose.PIVOT);
    for (Candidate candidate : candidates) {
      int v = candidate.variable;
      if (v >= 0) {
        point.reducedCost[v] = point.reducedCostFrom(candidate.column, v);
        double error = Math.abs(processor.subtract(point.gain(v), candidate.pricedGain));
        if (error > job.tolerances.drift * (1 + candidate.pricedGain) && tableau.updates() > 0) {
          job.reinversions.request(ReinversionReason.ACCURACY);
        }
        mirages.set(v, !isAttractive(candidate));
      }
    }
  }

  private Optional<Ray> minorIterations(boolean phaseOne, BitSet mirages) {
    for (Candidate best = steepest(); best != null; best = steepest()) {
      job.journal.checkLimits();
      int entering = best.variable;
      best.variable = -1;
      int direction = point.reducedCost[entering] < 0 ? 1 : -1;
      ratioTest.choose(best.column, entering, direction, phaseOne, stall.callsForBland());
      if (ratioTest.leaving == PrimalRatioTest.UNBOUNDED) {
        if (!phaseOne) {
          return Optional.of(new Ray(entering, direction, best.column));
        }
        mirages.set(entering);
      } else if (step(best.column, entering, direction)) {
        if (stall.callsForPerturbation()) {
          perturbBounds();
        }
        if (job.reinversions.isDue() || (phaseOne && !priceInfeasibilities())) {
          break;
        }
        for (Candidate other : candidates) {
          if (other.variable >= 0) {
            point.reducedCost[other.variable] = point.reducedCostFrom(other.column, other.variable);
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
        if (job.strategy.pricing() != Pricing.DANTZIG && candidates.length > 1) {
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
    return gain > job.tolerances.dual && gain >= FADED * candidate.pricedGain;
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
  private boolean step(WorkVector column, int entering, int direction) {
    int leaving = ratioTest.leaving;
    if (leaving >= 0 && !check.isLargeEnough(column.values[basis.position(leaving)], entering)) {
      return false;
    }
    stall.note(ratioTest.move(column, entering, direction) > job.tolerances.primal);
    if (leaving == PrimalRatioTest.BOUND_FLIP) {
      job.journal.boundFlip(entering, column);
      return true;
    }
    int p = basis.position(leaving);
    tableau.appendColumn(column, p);
    job.computer.begin(Purpose.PIVOT);
    for (Candidate other : candidates) {
      if (other.variable >= 0 && other.column.values[p] != 0) {
        eliminate(other.column, column, p);
      }
    }
    job.exchange(entering, leaving, column, null);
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
