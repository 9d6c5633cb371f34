package org.etatape.simplex.pivot;

import org.etatape.inverse.WorkVector;
import org.etatape.simplex.state.Decisions;
import org.etatape.simplex.state.Point;
import org.jspecify.annotations.Nullable;

/**
 * Settles each choice of a batch. The phase proposes it, a student's choice replaces that, and a
 * follower is given its leader's in the end.
 *
 * <p>Only here does the arithmetic of a follower differ from that of a run on its own: a follower
 * cannot refuse a candidate or a pivot. Elsewhere a phase passes its other yes-or-no choices
 * through {@link Decisions}, without knowing whose they are.
 */
public final class Selection {
  /** How a {@link RatioResult} that is no pivot is passed to a follower, in place of a partner. */
  private static final int BOUND_FLIP = -1;

  private static final int NO_PARTNER = -2;
  private static final int DROPPED = -3;

  private final Point point;
  private final PivotCheck check;
  private final ChosenPivots chosen;
  private final Decisions decisions;
  private int mark;

  public Selection(Point point, PivotCheck check, ChosenPivots chosen, Decisions decisions) {
    this.point = point;
    this.check = check;
    this.chosen = chosen;
    this.decisions = decisions;
  }

  /** Begins a batch, and returns its candidates. A student's choice makes a batch of its own. */
  int[] candidates(CandidateRule rule, int most) {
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

  void examine(CandidateRule rule, Candidate candidate) {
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
      CandidateRule rule, Candidates candidates, EdgeWeights weights, int made, boolean allowed) {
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

  void dismiss(Candidate entering) {
    if (!decisions.follows()) {
      point.setReducedCost(entering.variable(), 0);
    }
  }

  /** What is to be done with a candidate, given what its own ratio test found. */
  RatioResult settle(RatioResult found, Candidate candidate, WorkVector ratios) {
    RatioResult own = found;
    if (chosen.isDue() && !(own instanceof RatioResult.Dropped)) {
      own = chosen.partner(own, candidate, ratios);
    }
    if (own instanceof Pivot pivot
        && !decisions.follows()
        && !check.isLargeEnough(size(pivot, candidate), pivot.candidate())) {
      own = RatioResult.DROPPED;
    }
    return share(own, candidate);
  }

  /** False if a follower finds a zero for its leader's pivot, which calls for fresh files. */
  boolean canMake(Pivot pivot, Candidate candidate) {
    if (size(pivot, candidate) == 0) {
      abandon(pivot.candidate(), true);
      return false;
    }
    return true;
  }

  /** Checks a pivot against its twin from the cross vector. If false, its batch is to be undone. */
  boolean confirm(Move move) {
    double fromOwn = move.ownPivot();
    double fromCross = move.link().crossPivot();
    boolean insisting = check.insists(decisions.follows());
    if (check.agrees(fromOwn, fromCross, insisting)) {
      return true;
    }
    boolean noise = insisting && !decisions.follows() && check.dismissAsNoise(fromOwn, fromCross);
    abandon(move.candidate(), insisting && !noise);
    return false;
  }

  /** The batch came to nothing, and a follower never hears of it. */
  void withdraw() {
    decisions.undo(mark);
  }

  /** Where a run on its own would have to give up, a follower can still part from its leader. */
  private void abandon(int candidate, boolean insisting) {
    check.abandon(candidate, insisting && !decisions.follows());
    if (insisting && decisions.follows() && check.filesAreFresh()) {
      decisions.goOnAlone();
    }
  }

  private RatioResult share(RatioResult own, Candidate candidate) {
    Pivot ownPivot = own instanceof Pivot pivot ? pivot : null;
    int partner = decisions.choose(ownPivot == null ? code(own) : ownPivot.partner());
    return switch (partner) {
      case BOUND_FLIP -> new RatioResult.BoundFlip(candidate.variable(), candidate.direction());
      case NO_PARTNER -> RatioResult.NO_PARTNER;
      case DROPPED -> RatioResult.DROPPED;
      default ->
          new Pivot(
              candidate.variable(),
              candidate.direction(),
              partner,
              decisions.decide(ownPivot != null && ownPivot.leavesAtUpper()),
              decisions.choose(ownPivot == null ? Pivot.NO_FLIPS : ownPivot.flips()));
    };
  }

  private static int code(RatioResult result) {
    if (result instanceof RatioResult.BoundFlip) {
      return BOUND_FLIP;
    }
    return result instanceof RatioResult.NoPartner ? NO_PARTNER : DROPPED;
  }

  private double size(Pivot pivot, Candidate candidate) {
    return candidate.vector().values[point.basis().position(pivot.partner())];
  }

  private int[] nominees(CandidateRule rule, int most) {
    Shortlist shortlist = new Shortlist(most, check::isWaiting);
    rule.nominate(shortlist);
    return shortlist.variables();
  }
}
