package org.etatape.simplex.pivot;

import java.util.Objects;
import org.etatape.inverse.Batch;
import org.etatape.inverse.Side;
import org.etatape.inverse.WorkVector;
import org.etatape.inverse.file.FileSize;
import org.etatape.simplex.state.IterationReport;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;
import org.jspecify.annotations.Nullable;

/**
 * One iteration under way, for every kind of simplex: its factors, its exchange of the basis and
 * its report. In a batch the exchange is first made for now, and then taken back until the cross
 * vector has been found.
 */
public final class Move {
  private final Point point;
  private final Journal journal;
  private final Batch batch;
  private final RatioResult.Iteration iteration;
  private final IterationReport report;
  private final int entering;

  /** −1 for a bound flip. */
  private final int leaving;

  /** The pivot as the own vector gave it. */
  private final double ownPivot;

  private Batch.@Nullable Link link;

  /** Where the two variables stood before the move or, once it is taken back, after it. */
  private int enteringStand;

  private int leavingStand;
  private boolean takenBack;

  /** The own vector's squared length over the weights' reference set. */
  double length;

  /** To be made while the variables still stand as they did before. */
  public Move(
      Point point, Journal journal, Batch batch, RatioResult.Iteration iteration, WorkVector own) {
    this.point = point;
    this.journal = journal;
    this.batch = batch;
    this.iteration = iteration;
    if (iteration instanceof Pivot pivot) {
      boolean primal = batch.own() == Side.COLUMNS;
      entering = primal ? pivot.candidate() : pivot.partner();
      leaving = primal ? pivot.partner() : pivot.candidate();
      leavingStand = point.stand(leaving);
      ownPivot = own.values[point.basis().position(pivot.partner())];
    } else {
      entering = iteration.candidate();
      leaving = -1;
      ownPivot = 0;
    }
    enteringStand = point.stand(entering);
    report = journal.begin(batch.own(), entering, leaving, own);
  }

  /** Formulae (1) and (2), or (1′) and (2′). A bound flip has no factor. */
  public void appendOwnFactor(WorkVector own) {
    if (iteration instanceof Pivot pivot) {
      link = batch.append(pivot.candidate(), pivot.partner(), own);
    }
  }

  /** The two variables change places for good. */
  public void exchange() {
    if (link != null) {
      batch.complete(link);
    }
    if (takenBack) {
      swapStands();
    } else {
      changeStands();
    }
  }

  /** Takes down the cross vector, before the exchange. */
  public void noteCross(WorkVector cross) {
    journal.noteVector(report, batch.own().other(), cross);
  }

  /** Takes down what one side's vector has updated, and the length of that side's file. */
  public void noteFigures(Side side, FileSize fileSize) {
    journal.noteFigures(report, side, fileSize);
  }

  /** Counts and reports the iteration. */
  public void finish() {
    journal.iteration(report);
  }

  /** A pivot's part in the tape work, once its own factor has been appended. */
  public Batch.Link link() {
    return Objects.requireNonNull(link);
  }

  boolean isPivot() {
    return iteration instanceof Pivot;
  }

  boolean hasCross() {
    return link != null && link.hasCross();
  }

  double ownPivot() {
    return ownPivot;
  }

  int candidate() {
    return iteration.candidate();
  }

  /** The two variables change places, so that the batch's next pivot can be chosen. */
  void exchangeForNow() {
    changeStands();
    if (link != null) {
      batch.advance(link);
    }
  }

  /** Puts its variables back as they stood before it. The moves of a batch go back newest first. */
  void takeBack() {
    takenBack = true;
    swapStands();
  }

  /** Once taken back: the pivot, with the bound at which the batch leaves its leaving variable. */
  Pivot settled() {
    Pivot pivot = (Pivot) iteration;
    return new Pivot(
        pivot.candidate(), pivot.direction(), pivot.partner(), leavingStand == Point.AT_UPPER);
  }

  private void changeStands() {
    if (iteration instanceof Pivot pivot) {
      point.enter(entering);
      point.place(leaving, pivot.leavesAtUpper());
    }
  }

  private void swapStands() {
    enteringStand = point.restand(entering, enteringStand);
    if (leaving >= 0) {
      leavingStand = point.restand(leaving, leavingStand);
    }
  }
}
