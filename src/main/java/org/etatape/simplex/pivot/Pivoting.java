package org.etatape.simplex.pivot;

import org.etatape.inverse.Side;
import org.etatape.inverse.Tableau;
import org.etatape.inverse.WorkArea;
import org.etatape.machine.Computer;
import org.etatape.machine.Purpose;
import org.etatape.simplex.state.Journal;
import org.etatape.simplex.state.Point;
import org.jspecify.annotations.Nullable;

/** What steps 6, 7 and 8 share in making pivots. It begins each {@link Round} of them. */
public final class Pivoting {
  final Computer computer;
  final Tableau tableau;
  final Point point;
  final Selection selection;
  final EdgeWeights weights;
  final Reinversions reinversions;
  final Journal journal;
  private final int size;

  public Pivoting(
      Computer computer,
      Tableau tableau,
      Point point,
      Selection selection,
      EdgeWeights weights,
      Reinversions reinversions,
      Journal journal,
      int size) {
    this.computer = computer;
    this.tableau = tableau;
    this.point = point;
    this.selection = selection;
    this.weights = weights;
    this.reinversions = reinversions;
    this.journal = journal;
    this.size = size;
  }

  /** Takes the work vectors that a batch needs, at whichever of its stages needs most. */
  public void reserve(Side own) {
    WorkArea workArea = tableau.workArea();
    long candidates = Math.max(1, Math.min(size, workArea.length(own.other())));
    long ownLength = workArea.length(own);
    long crossNeed = tableau.numbersToFind(own.other());
    long riders = weights.needRiders() ? candidates : 0;
    long flips = own == Side.ROWS || size > 1 ? 1 : 0;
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

  /**
   * Writes the files afresh if that is due. Says whether it did, which renews the reduced costs.
   */
  public boolean reinvertIfDue(Side own) {
    return reinversions.attend(own);
  }

  /** Begins a batch with the best candidates, or gives null if the rule has none left. */
  public @Nullable Round chooseCandidates(CandidateRule rule) {
    computer.begin(Purpose.PIVOT);
    int[] variables = selection.candidates(rule, size);
    if (variables.length == 0) {
      return null;
    }
    journal.checkLimits();
    return new Round(this, rule, variables);
  }

  /** Keeps pricing from offering again a variable whose reduced cost was only rounding error. */
  public void dismiss(Candidate entering) {
    selection.dismiss(entering);
  }
}
