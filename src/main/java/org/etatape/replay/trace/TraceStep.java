package org.etatape.replay.trace;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One stage of a {@link VectorTrace}.
 *
 * @param factor the one applied; empty for a start and for the pass over A
 * @param multiplier going forward t, the vector's entry at the pivot position; in BTRAN the sum
 *     that replaces that entry
 * @param changes the entries that it altered; a start and the pass over A begin from zero
 * @param arrivals the variable that it puts at each position whose variable changes
 * @param timing when it happens, and what the drives do for it
 */
public record TraceStep(
    Kind kind,
    Optional<Factor> factor,
    double multiplier,
    List<Change> changes,
    Map<Integer, Integer> arrivals,
    Timing timing) {

  /** What a step does. */
  public enum Kind {
    /** Starts from a column or row of A. */
    FETCH,
    /** Starts from a unit vector. */
    UNIT,
    /** Starts from the unit vector of section 2(2b), and leaves out the earlier factors. */
    RESTART,
    /** Formulae (3) and (4), or (3′) and (4′). */
    FORWARD,
    /** A forward step with t = 0. */
    SKIPPED,
    /** A step of BTRAN. */
    BACKWARD,
    /** Turns BTRAN's multipliers into the row, by a pass over A. */
    MATRIX
  }

  /** A new value at a position, which after the step stands for this variable. */
  public record Change(int place, int variable, double before, double after) {}

  /**
   * When a step happens.
   *
   * @param moves the motions since the step before
   * @param read whether one of the trace's motions brought the factor; if not, it was in core
   * @param position the replay's position at which the step is made
   * @param nanos the simulated time by which its numbers have come off the tape
   */
  public record Timing(List<TapeMove> moves, boolean read, int position, long nanos) {}
}
