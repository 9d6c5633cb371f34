package org.etatape.simplex.state;

import java.util.List;
import java.util.Map;
import org.etatape.inverse.RowSource;
import org.etatape.inverse.file.Blocking;
import org.etatape.simplex.event.Detail;

/**
 * The choices that shape a solve.
 *
 * @param classic whether the method is the usual two-phase primal, which finds no pivot rows
 * @param batch the most candidates that share a pass
 * @param artificialPhaseOne whether an artificial objective replaces the dual phase
 * @param textbook no scaling, no perturbation and no bound flipping in the dual ratio test
 * @param reinvertEvery a number of pivots, {@link #REINVERT_AUTO} or {@link #REINVERT_NEVER}
 * @param restart whether to use the shortcut of section 2(2b)
 * @param crash whether structurals may replace artificials before the first pivot
 * @param chosenPivots by iteration number, the one or two variables that a student has picked
 */
public record Strategy(
    RowSource rowSource,
    Blocking blocking,
    boolean classic,
    int batch,
    boolean artificialPhaseOne,
    boolean textbook,
    Pricing pricing,
    int reinvertEvery,
    boolean restart,
    boolean crash,
    boolean forceFeasible,
    boolean ranges,
    long iterationLimit,
    double timeLimitSeconds,
    Map<Long, List<Integer>> chosenPivots,
    Detail detail) {
  public static final int REINVERT_AUTO = 0;
  public static final int REINVERT_NEVER = -1;

  /** Whether step 6 finds the first feasible basis. */
  public boolean dualFirst() {
    return !classic && !artificialPhaseOne;
  }

  /** Force works through the dual algorithm, whatever the method. */
  public boolean needsDual() {
    return dualFirst() || forceFeasible;
  }

  /** Whether pivot rows are ever found, and so every reduced cost is kept. */
  public boolean findsRows() {
    return !classic || forceFeasible;
  }
}
