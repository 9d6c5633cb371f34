package org.etatape.simplex.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etatape.inverse.Exchange;
import org.etatape.lp.Status;

/**
 * Lets one run follow another's pivots. Every choice that steers a solve passes through here. A
 * leader's choices are noted; a follower does the same work to reach its own, and is then given the
 * leader's instead.
 */
public final class Decisions {
  /** Opens the list of repairs that a leader made to a singular basis. */
  private static final int REPAIRS = Integer.MIN_VALUE;

  private enum Role {
    ALONE,
    LEADER,
    FOLLOWER
  }

  private final Role role;
  private int[] choices;
  private int next;

  private Decisions(Role role, int[] choices) {
    this.role = role;
    this.choices = choices;
  }

  public static Decisions alone() {
    return new Decisions(Role.ALONE, new int[0]);
  }

  public static Decisions leader() {
    return new Decisions(Role.LEADER, new int[256]);
  }

  /** Repeats the choices of this leader's finished run. */
  public Decisions follower() {
    return new Decisions(Role.FOLLOWER, Arrays.copyOf(choices, next));
  }

  public boolean follows() {
    return role == Role.FOLLOWER;
  }

  public int choose(int own) {
    if (role == Role.LEADER) {
      if (next == choices.length) {
        choices = Arrays.copyOf(choices, 2 * next);
      }
      choices[next++] = own;
    } else if (role == Role.FOLLOWER) {
      if (next == choices.length) {
        throw new NoVerdict(Status.LOST_ACCURACY, "the leading method's pivots ran out");
      }
      return choices[next++];
    }
    return own;
  }

  public int[] choose(int[] own) {
    int[] chosen = Arrays.copyOf(own, choose(own.length));
    Arrays.setAll(chosen, k -> choose(chosen[k]));
    return chosen;
  }

  public boolean decide(boolean own) {
    return choose(own ? 1 : 0) == 1;
  }

  /** Where a batch starts, in case it has to be abandoned. */
  public int mark() {
    return next;
  }

  /** Abandons a batch, so that one run's numerical trouble costs the others nothing. */
  public void undo(int mark) {
    next = mark;
  }

  /** Passes on a leader's repairs. A follower gives an empty list, and gets any that are due. */
  public List<Exchange> share(List<Exchange> own) {
    if (follows() ? next == choices.length || choices[next] != REPAIRS : own.isEmpty()) {
      return List.of();
    }
    choose(REPAIRS);
    List<Exchange> repairs = new ArrayList<>();
    for (int k = 0, count = choose(own.size()); k < count; k++) {
      Exchange repair = follows() ? new Exchange(0, 0) : own.get(k);
      repairs.add(new Exchange(choose(repair.entering()), choose(repair.leaving())));
    }
    return repairs;
  }
}
