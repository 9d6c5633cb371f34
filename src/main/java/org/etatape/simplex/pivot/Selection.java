package org.etatape.simplex.pivot;

import org.etatape.inverse.Basis;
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
  private int mark;

  public Selection(PivotCheck check, ChosenPivots chosen, Decisions decisions) {
    this.check = check;
    this.chosen = chosen;
    this.decisions = decisions;
  }

  /** Begins a batch, and returns its candidates. A student's choice makes a batch of its own. */
  int[] candidates(PivotRule rule, int most) {
    mark = decisions.mark();
    check.reset();
    int[] own = nominees(rule, most);
    if (own.length == 0 && check.insist()) {
      own = nominees(rule, 1);
    }
    if (own.length > 0 && chosen.isDue()) {
      own = new int[] {chosen.candidate(own[0])};
      check.insist();
    }
    return decisions.choose(own);
  }

  void examine(PivotRule rule, Candidate candidate) {
    rule.examine(candidate);
    candidate.aim(decisions.choose(candidate.direction()));
  }

  /**
   * The next candidate to pivot on, or null at the end of the batch.
   *
   * @param made the batch's iterations so far
   * @param allowed whether anything else lets the batch go on
   */
  @Nullable Candidate next(
      PivotRule rule, Candidates candidates, EdgeWeights weights, int made, boolean allowed) {
    if (candidates.isEmpty()
        || (made > 0 && !decisions.decide(allowed && !chosen.isDueAfter(made)))) {
      return null;
    }
    int best =
        decisions.choose(
            candidates.best(
                rule::rate, rule.usesWeights() && weights.areUsed() ? weights::length : null));
    return best < 0 ? null : candidates.take(best);
  }

  Pivot pivot(PivotRule rule, Candidate candidate, WorkVector ratios, Basis basis) {
    Pivot own = rule.ratioTest(candidate, ratios);
    if (chosen.isDue() && own.partner() != Pivot.DROPPED) {
      own = chosen.pivot(own, candidate.vector(), ratios);
    }
    if (own.partner() >= 0
        && !decisions.follows()
        && !check.isLargeEnough(
            candidate.vector().values[basis.position(own.partner())], own.candidate())) {
      own = Pivot.dropping(candidate);
    }
    return new Pivot(
        own.candidate(),
        own.direction(),
        decisions.choose(own.partner()),
        decisions.decide(own.leavesAtUpper()),
        decisions.choose(own.flips()));
  }

  /** The batch came to nothing, and a follower never hears of it. */
  void withdraw() {
    decisions.undo(mark);
  }

  private int[] nominees(PivotRule rule, int most) {
    Shortlist shortlist = new Shortlist(most, check::isWaiting);
    rule.nominate(shortlist);
    return shortlist.variables();
  }
}
