package org.etatape.simplex.pivot;

import java.util.ArrayList;
import java.util.List;
import org.etatape.inverse.Basis;
import org.etatape.inverse.Batch;
import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.WorkArea;
import org.etatape.inverse.WorkVector;
import org.etatape.inverse.file.FileSize;
import org.etatape.machine.Computer;
import org.etatape.machine.Purpose;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;

/**
 * The one place that makes a pivot, for steps 6, 7 and 8. Pivots come in batches that share one
 * pass over each factor file, and the paper's own algorithm is a batch of one.
 */
public final class Pivoting {
  private final Computer computer;
  private final Tableau tableau;
  private final Point point;
  private final Selection selection;
  private final PivotCheck check;
  private final EdgeWeights weights;
  private final Reinversions reinversions;
  private final Journal journal;
  private final int size;
  private final Basis basis;
  private final WorkArea workArea;

  /** The iterations of the batch under way. */
  private final List<Move> moves = new ArrayList<>();

  /** How the choosing of a batch's pivots came to an end. */
  private enum Stop {
    NOTHING_DONE,
    DONE,
    UNSOUND,
    END_OF_PHASE
  }

  public Pivoting(
      Computer computer,
      Tableau tableau,
      Point point,
      Selection selection,
      PivotCheck check,
      EdgeWeights weights,
      Reinversions reinversions,
      Journal journal,
      int size) {
    this.computer = computer;
    this.tableau = tableau;
    this.point = point;
    this.selection = selection;
    this.check = check;
    this.weights = weights;
    this.reinversions = reinversions;
    this.journal = journal;
    this.size = size;
    basis = tableau.basis();
    workArea = tableau.workArea();
  }

  /** Takes the work vectors that a batch needs, at whichever of its stages needs most. */
  public void reserve(Side own) {
    long candidates = Math.max(1, Math.min(size, workArea.length(own.other())));
    long ownLength = workArea.length(own);
    long crossNeed = tableau.numbersToFind(own.other());
    long riders = weights.needRiders() ? candidates : 0;
    long flips = own == Side.ROWS ? 1 : 0;
    // Finding the own vectors, and then the first ratio test.
    workArea.reserve(candidates * tableau.numbersToFind(own));
    workArea.reserve((candidates + 1) * ownLength);
    if (weights.needRiders()) {
      // Each pivot trades an own vector for a rider: the first, the last ratio test, and the last.
      workArea.reserve(candidates * ownLength + crossNeed);
      workArea.reserve(2 * ownLength + (candidates - 1) * crossNeed);
      workArea.reserve(ownLength + candidates * crossNeed);
    }
    // Finding the cross vectors.
    workArea.reserve((candidates + riders + flips) * crossNeed);
  }

  /** Finds the reduced costs of a new objective, and makes ready to pivot from columns. */
  public void priceAfresh() {
    reinversions.attendOrPrice();
    tableau.park(Side.COLUMNS, Side.COLUMNS);
  }

  /** Makes or tries one batch. Returns false when the phase is over. */
  public boolean iterate(PivotRule rule) {
    if (reinversions.attend(rule.side())) {
      rule.recomputed();
    }
    computer.begin(Purpose.PIVOT);
    int[] variables = selection.candidates(rule, size);
    if (variables.length == 0) {
      return false;
    }
    journal.checkLimits();
    workArea.clear();
    moves.clear();
    Batch batch = new Batch(computer, tableau, rule.side());
    Candidates candidates = findCandidates(rule, batch, variables);
    Stop stop = pivotInCore(rule, batch, candidates);
    batch.stopWriting();
    if (stop == Stop.END_OF_PHASE) {
      return false;
    }
    candidates.dropAll();
    boolean sound = findCrossVectors(rule, batch) && stop != Stop.UNSOUND;
    if (!sound || stop == Stop.NOTHING_DONE) {
      selection.withdraw();
    } else {
      catchUp(rule, batch);
      reinversions.passed(variables.length + moves.size());
    }
    if (!sound || stop != Stop.NOTHING_DONE) {
      rule.finished(!sound);
    }
    return true;
  }

  /** One pass gives the own vectors of all the candidates. */
  private Candidates findCandidates(PivotRule rule, Batch batch, int[] variables) {
    List<WorkVector> vectors = batch.findOwn(variables);
    computer.begin(Purpose.PIVOT);
    Candidates candidates = new Candidates(computer.processor(), workArea);
    for (int k = 0; k < variables.length; k++) {
      Candidate candidate = new Candidate(variables[k], vectors.get(k));
      selection.examine(rule, candidate);
      candidates.add(candidate);
    }
    candidates.start(rule::rate);
    return candidates;
  }

  /** Pivots among the candidates for as long as any is worth it. No tape is read. */
  private Stop pivotInCore(PivotRule rule, Batch batch, Candidates candidates) {
    Stop stop = Stop.NOTHING_DONE;
    boolean goesOn = true;
    Candidate candidate;
    while ((candidate = selection.next(rule, candidates, weights, moves.size(), goesOn)) != null) {
      WorkVector ratios = workArea.take(rule.side());
      Pivot pivot = selection.pivot(rule, candidate, ratios, basis);
      workArea.giveBack(ratios);
      if (pivot.partner() == Pivot.NO_PARTNER) {
        if (!rule.withoutPartner(candidate, moves.isEmpty())) {
          return Stop.END_OF_PHASE;
        }
      } else if (pivot.partner() >= 0
          && candidate.vector().values[basis.position(pivot.partner())] == 0) {
        check.abandon(pivot.candidate(), true);
        workArea.giveBack(candidate.vector());
        return Stop.UNSOUND;
      } else if (pivot.partner() != Pivot.DROPPED) {
        move(rule, batch, pivot, candidate, candidates);
        goesOn =
            rule.exchanged(pivot, candidate)
                && journal.hasRoomAfter(moves.size())
                && reinversions.canWaitFor(moves.size());
        journal.noteFigures(
            moves.get(moves.size() - 1).report, rule.side(), tableau.size(rule.side()));
      }
      stop = pivot.partner() == Pivot.DROPPED ? stop : Stop.DONE;
      workArea.giveBack(candidate.vector());
    }
    return stop;
  }

  /** The own side of one iteration: append the factor, update, and exchange for the time being. */
  private void move(
      PivotRule rule, Batch batch, Pivot pivot, Candidate candidate, Candidates others) {
    boolean primal = rule.side() == Side.COLUMNS;
    int entering = primal ? pivot.candidate() : pivot.partner();
    int leaving = primal ? pivot.partner() : pivot.candidate();
    WorkVector own = candidate.vector();
    Batch.Link link =
        pivot.partner() == Pivot.BOUND_FLIP
            ? null
            : batch.append(pivot.candidate(), pivot.partner(), own);
    if (others.isEmpty()) {
      batch.stopWriting();
    }
    computer.begin(Purpose.PIVOT);
    Move move = new Move(pivot, journal.begin(rule.side(), entering, leaving, own), link, point);
    moves.add(move);
    rule.updateOwn(pivot, candidate, others);
    if (link != null) {
      move.ownPivot = own.values[basis.position(pivot.partner())];
      move.length = rule.usesWeights() ? weights.measure(candidate, batch) : 0;
      point.enter(entering);
      point.place(leaving, pivot.leavesAtUpper());
      batch.advance(link);
    }
  }

  /** Goes back to the first basis for the cross vectors, and checks each pivot against its twin. */
  private boolean findCrossVectors(PivotRule rule, Batch batch) {
    if (moves.isEmpty()) {
      return true;
    }
    batch.retreat();
    for (int k = moves.size() - 1; k >= 0; k--) {
      moves.get(k).swapStands(point);
    }
    computer.begin(Purpose.PIVOT);
    rule.beforeCrossPass();
    batch.findCross();
    for (Move move : moves) {
      if (move.link != null
          && !check.agrees(move.ownPivot, move.link.crossPivot(), move.pivot.candidate())) {
        return false;
      }
    }
    return true;
  }

  /** The cross side of each iteration in turn: append the factor, update, and exchange for good. */
  private void catchUp(PivotRule rule, Batch batch) {
    Side cross = rule.side().other();
    FileSize crossSize = tableau.size(cross);
    batch.catchUp();
    for (Move move : moves) {
      computer.begin(Purpose.PIVOT);
      Batch.Link link = move.link;
      if (link != null) {
        journal.noteVector(move.report, cross, link.cross());
        rule.updateCross(move.settled(rule.side()), link.cross());
        if (rule.usesWeights()) {
          weights.update(move.pivot, move.length, link);
        }
        batch.complete(link);
        crossSize = link.crossSize();
      }
      move.swapStands(point);
      journal.noteFigures(move.report, cross, crossSize);
      journal.iteration(move.report);
    }
  }
}
