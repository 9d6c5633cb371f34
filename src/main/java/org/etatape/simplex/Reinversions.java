package org.etatape.simplex;

import java.util.List;
import org.etatape.inverse.Exchange;
import org.etatape.inverse.Tableau;
import org.etatape.lp.Status;
import org.etatape.machine.Purpose;
import org.etatape.simplex.event.ReinversionReason;
import org.etatape.simplex.event.SimplexEvent;
import org.jspecify.annotations.Nullable;

/**
 * Decides when to write the factor files afresh, and brings the vectors up to date afterwards.
 *
 * <p>If a reinversion costs R and the files add cᵢ to iteration i, the mean cost of an iteration is
 * least when the cycle ends as soon as k·c_k ≥ R + c₁ + … + c_k. R is what the last reinversion
 * took on the simulated clock, and cᵢ comes from the files' lengths and the price table.
 */
final class Reinversions {
  private static final int MOST_REPAIRS = 200;

  /** Before any has been timed, a reinversion is guessed to cost this many passes over A. */
  private static final int GUESSED_MATRIX_PASSES = 4;

  private final Job job;
  private @Nullable ReinversionReason due;
  private double lastSeconds = Double.NaN;
  private double cycleSeconds;
  private int count;
  private int repairCount;

  Reinversions(Job job) {
    this.job = job;
  }

  int count() {
    return count;
  }

  /** Whether the user allows reinversion for any reason short of the end of a reel. */
  boolean allowed() {
    return job.strategy.reinvertEvery() != Strategy.REINVERT_NEVER;
  }

  boolean isDue() {
    return due != null;
  }

  void request(ReinversionReason reason) {
    if (allowed()) {
      due = reason;
    }
  }

  void pivoted() {
    Tableau tableau = job.tableau;
    int every = job.strategy.reinvertEvery();
    if (tableau.nearEndOfReel()) {
      due = ReinversionReason.END_OF_REEL;
    } else if (due == null && every > 0 && tableau.updates() >= every) {
      due = ReinversionReason.INTERVAL;
    } else if (due == null && every == Strategy.REINVERT_AUTO) {
      double seconds = tableau.estimatedFileSeconds();
      cycleSeconds += seconds;
      if (tableau.updates() * seconds - cycleSeconds >= expectedSeconds(seconds)) {
        due = ReinversionReason.COST;
      }
    }
  }

  /**
   * Reinverts if that is due, and says whether it was.
   *
   * @param rowComesNext whether the next iteration starts with a row, or with a column
   */
  boolean attend(boolean rowComesNext) {
    List<Exchange> repairs = job.pilot.share(List.of());
    for (Exchange repair : repairs) {
      job.tableau.replace(repair);
      due = ReinversionReason.SINGULAR;
    }
    if (due == null) {
      return false;
    }
    double before = job.computer.workSeconds();
    repairs.forEach(this::noteRepair);
    writeFiles(due);
    refresh(rowComesNext);
    lastSeconds = job.computer.workSeconds() - before;
    return true;
  }

  void invertCrashedBasis() {
    writeFiles(ReinversionReason.CRASH);
  }

  private void writeFiles(ReinversionReason reason) {
    job.computer.report(new SimplexEvent.ReinversionBegun(reason));
    due = null;
    count++;
    cycleSeconds = 0;
    List<Exchange> repairs = job.tableau.reinvert(job.tolerances.luThreshold);
    if (!repairs.isEmpty()) {
      if (job.pilot.follows() || ++repairCount > MOST_REPAIRS) {
        throw new NoVerdict(Status.LOST_ACCURACY, "the basis is singular in this arithmetic");
      }
      job.pilot.share(repairs).forEach(this::noteRepair);
    }
    job.journal.reinverted();
  }

  /** Recomputes values and reduced costs, in the order that leaves η where its next use starts. */
  private void refresh(boolean rowComesNext) {
    boolean priced = !job.strategy.classic() || job.strategy.forceFeasible();
    if (priced && rowComesNext) {
      job.point.computeReducedCosts(job.row, Purpose.REINVERT);
    }
    job.point.computeValues(job.column, Purpose.REINVERT);
    job.tableau.parkColumns(true);
    if (priced && !rowComesNext) {
      job.point.computeReducedCosts(job.row, Purpose.REINVERT);
    }
  }

  private void noteRepair(Exchange repair) {
    job.point.stand[repair.entering()] = Point.BASIC;
    job.point.placeNearZero(repair.leaving(), job.tolerances.highBound);
    job.journal.remark(
        "the basis was singular: "
            + job.model.name(repair.entering())
            + " replaces "
            + job.model.name(repair.leaving()));
  }

  private double expectedSeconds(double fileSeconds) {
    if (!Double.isNaN(lastSeconds)) {
      return lastSeconds;
    }
    return fileSeconds + GUESSED_MATRIX_PASSES * job.tableau.matrixPassSeconds();
  }
}
