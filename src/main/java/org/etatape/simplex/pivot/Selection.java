package org.etatape.simplex.pivot;

import org.etatape.inverse.WorkVector;
import org.etatape.simplex.state.Decisions;
import org.jspecify.annotations.Nullable;

/**
 * Settles each choice. The phase's rule proposes it, a student's choice replaces that, and a
 * follower is given its leader's in the end. The steps of the algorithm see none of this.
 */
public final class Selection {
  private final PivotCheck check;
  private final ChosenPivots chosen;
  private final Decisions decisions;

  public Selection(PivotCheck check, ChosenPivots chosen, Decisions decisions) {
    this.check = check;
    this.chosen = chosen;
    this.decisions = decisions;
  }

  /** Begins an iteration, and returns its candidate or −1. */
  int candidate(PivotRule rule) {
    decisions.mark();
    check.reset();
    int own = rule.chooseCandidate(check::isWaiting);
    if (own < 0 && check.insist()) {
      own = rule.chooseCandidate(check::isWaiting);
    }
    if (own >= 0 && chosen.isDue()) {
      own = chosen.candidate(own);
      check.insist();
    }
    return decisions.choose(own);
  }

  /** Returns null if the candidate is dropped, which a follower never hears of. */
  @Nullable Pivot pivot(PivotRule rule, int candidate, WorkVector vector) {
    int direction = decisions.choose(rule.direction(candidate));
    Pivot own = rule.ratioTest(candidate, direction, vector, decisions.follows());
    if (own == null) {
      decisions.undo();
      return null;
    }
    own = chosen.isDue() ? chosen.pivot(own, vector) : own;
    int partner = decisions.choose(own.partner());
    boolean atUpper = decisions.decide(own.leavesAtUpper());
    return new Pivot(candidate, direction, partner, atUpper, decisions.choose(own.flips()));
  }
}
