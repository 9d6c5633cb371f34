package org.etatape.inverse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.etatape.inverse.file.Specks;
import org.etatape.machine.Core;

/**
 * The stretch of core that columns and rows take in turn. A pivot's own vector is finished with
 * before its cross vector is found, so the two need not be in core together. Taking more than has
 * been reserved is a fault in the program, and stops it.
 */
public final class WorkArea {
  private static final String AREA = "work vectors";

  private final Core core;
  private final Basis basis;
  private final Specks specks;
  private final List<WorkVector> taken = new ArrayList<>();

  /** Vectors that have been given back, kept only to spare the host from making new ones. */
  private final Deque<WorkVector> spareColumns = new ArrayDeque<>();

  private final Deque<WorkVector> spareRows = new ArrayDeque<>();
  private long reserved;
  private long used;

  WorkArea(Core core, Basis basis, Specks specks) {
    this.core = core;
    this.basis = basis;
    this.specks = specks;
  }

  /** The numbers in one vector. */
  public int length(Side side) {
    return side == Side.COLUMNS ? basis.rows() : basis.columns();
  }

  /** Makes the area hold at least so many numbers. */
  public void reserve(long numbers) {
    reserved = Math.max(reserved, numbers);
    core.claim(AREA, reserved * core.numberWords());
  }

  /** A vector with no particular contents. */
  public WorkVector take(Side side) {
    used += length(side);
    if (used > reserved) {
      throw new IllegalStateException("the work vectors need " + used + " numbers, of " + reserved);
    }
    WorkVector spare = spares(side).poll();
    WorkVector vector = spare == null ? new WorkVector(side, length(side), specks) : spare;
    taken.add(vector);
    return vector;
  }

  public void giveBack(WorkVector vector) {
    if (!taken.remove(vector)) {
      throw new IllegalStateException("a work vector was given back twice");
    }
    used -= vector.values.length;
    spares(vector.side).push(vector);
  }

  /** Gives every vector back. */
  public void clear() {
    while (!taken.isEmpty()) {
      giveBack(taken.get(taken.size() - 1));
    }
  }

  /** Runs a job that needs no vectors, with their core free for it. */
  public void lendTo(Runnable job) {
    clear();
    long own = reserved;
    reserved = 0;
    core.release(AREA);
    job.run();
    reserve(own);
  }

  private Deque<WorkVector> spares(Side side) {
    return side == Side.COLUMNS ? spareColumns : spareRows;
  }
}
