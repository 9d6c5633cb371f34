package org.etatape.simplex;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.etatape.simplex.pivot.IllegalPivot;

/** Admits the pivots that a student has picked, or explains why they break the rules. */
final class Referee {
  private Referee() {}

  static boolean hasChoice(Job job) {
    Map<Long, List<Integer>> chosen = job.strategy.chosenPivots();
    return !chosen.isEmpty() && chosen.containsKey(job.journal.iterations() + 1);
  }

  static void refuseChoice(Job job, String reason) {
    if (hasChoice(job) || (job.strategy.classic() && !job.strategy.chosenPivots().isEmpty())) {
      throw new IllegalPivot(reason);
    }
  }

  static int dualLeaving(Job job) {
    int leaving = chosen(job, true);
    if (leaving < 0) {
      throw new IllegalPivot(
          job.model.name(chosen(job, false))
              + " is nonbasic. The dual phase first picks the variable to leave: a basic one that"
              + " is outside its bounds, such as "
              + examples(job, v -> isInfeasible(job, v)));
    } else if (!isInfeasible(job, leaving)) {
      throw new IllegalPivot(
          job.model.name(leaving)
              + " is within its bounds, so its leaving would mend nothing. Outside theirs: "
              + examples(job, v -> isInfeasible(job, v)));
    }
    return leaving;
  }

  static int dualEntering(Job job, DualRatioTest test, int direction, int own) {
    int entering = chosen(job, false);
    if (entering < 0 || entering == own) {
      return own;
    }
    int winner = test.choose(job.row, direction, 0, false);
    if (test.tied(entering)) {
      return entering;
    }
    String name = job.model.name(entering);
    double entry = job.row.values[job.basis.position(entering)];
    if (entry == 0) {
      throw new IllegalPivot(name + " has a zero in that row, and a pivot cannot be zero");
    } else if (winner < 0 || direction * job.point.stand[entering] * entry >= 0) {
      throw new IllegalPivot(name + " cannot move the leaving variable towards its bound");
    }
    throw new IllegalPivot(
        name
            + " fails the ratio test: the reduced cost of "
            + job.model.name(winner)
            + " reaches zero first, and would take the wrong sign");
  }

  static int primalEntering(Job job) {
    int entering = chosen(job, false);
    if (entering < 0) {
      throw new IllegalPivot(
          job.model.name(chosen(job, true))
              + " is already basic. The primal phase first picks the variable to enter, such as "
              + examples(job, v -> improves(job, v)));
    } else if (!improves(job, entering)) {
      throw new IllegalPivot(
          "bringing in "
              + job.model.name(entering)
              + " would not improve the objective, as its reduced cost shows. These would: "
              + examples(job, v -> improves(job, v)));
    }
    return entering;
  }

  static void primalLeaving(Job job, PrimalRatioTest test, int entering, int direction) {
    int leaving = chosen(job, true);
    if (leaving < 0 || leaving == test.leaving) {
      return;
    }
    int p = job.basis.position(leaving);
    String name = job.model.name(leaving);
    if (job.column.values[p] == 0) {
      throw new IllegalPivot(name + " has a zero in that column, and a pivot cannot be zero");
    } else if (test.leaving == PrimalRatioTest.UNBOUNDED) {
      throw new IllegalPivot(name + " never reaches a bound, and nor does any other variable");
    } else if (test.leaving == PrimalRatioTest.BOUND_FLIP || !test.tied(p)) {
      throw new IllegalPivot(
          name
              + " fails the ratio test: "
              + job.model.name(test.leaving < 0 ? entering : test.leaving)
              + " reaches its bound first, and would be pushed past it");
    }
    test.leaving = leaving;
    test.leavesAtUpper = direction * job.column.values[p] < 0;
  }

  /** The chosen variable that is basic, or the one that is not, or −1. */
  private static int chosen(Job job, boolean basic) {
    List<Integer> variables =
        job.strategy.chosenPivots().getOrDefault(job.journal.iterations() + 1, List.of());
    if (variables.size() == 2
        && job.basis.isBasic(variables.get(0)) == job.basis.isBasic(variables.get(1))) {
      throw new IllegalPivot(
          "a pivot exchanges a basic variable with a nonbasic one, but these are both "
              + (job.basis.isBasic(variables.get(0)) ? "basic" : "nonbasic"));
    }
    return variables.stream().filter(v -> job.basis.isBasic(v) == basic).findAny().orElse(-1);
  }

  private static boolean isInfeasible(Job job, int v) {
    return job.basis.isBasic(v) && job.point.isInfeasible(v, job.tolerances.primal);
  }

  private static boolean improves(Job job, int v) {
    return job.point.gain(v) > job.tolerances.dual;
  }

  private static String examples(Job job, IntPredicate legal) {
    return IntStream.range(0, job.point.x.length)
        .filter(legal)
        .limit(5)
        .mapToObj(job.model::name)
        .collect(Collectors.joining(", "));
  }
}
