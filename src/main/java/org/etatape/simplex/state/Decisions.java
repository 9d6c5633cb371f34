package org.etatape.simplex.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.etatape.inverse.Exchange;

/**
 * Lets one run follow another's pivots. Every choice that steers a solve passes through here. A
 * leader's choices are noted; a follower does the same work to reach its own, and is then given the
 * leader's instead.
 */
public final class Decisions {
  /** Opens the list of repairs that a leader made to a singular basis. */
  private static final int REPAIRS = Integer.MIN_VALUE;

  /** Marks where a leader broke off a phase. */
  private static final int BREAK = Integer.MIN_VALUE + 1;

  private enum Role {
    ALONE,
    LEADER,
    FOLLOWER
  }

  private Role role;
  private int[] choices;
  private int next;
  private long inStepUntil = Long.MAX_VALUE;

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

  public boolean isAlone() {
    return role == Role.ALONE;
  }

  public boolean follows() {
    return role == Role.FOLLOWER;
  }

  /** Stops following a leader whose pivots this run's numbers cannot bear, or stops leading. */
  public void goOnAlone() {
    goOnAloneAfter(-1);
  }

  /** The same, for a follower that has made all of its leader's iterations. */
  public void goOnAloneAfter(long iterations) {
    inStepUntil = follows() ? iterations : inStepUntil;
    role = Role.ALONE;
  }

  /** Whether a run that has made so many iterations made none but its leader's. */
  public boolean keptInStep(long iterations) {
    return iterations <= inStepUntil;
  }

  /** Like {@link #decide}, but a no leaves no note, so it does not matter how often it is asked. */
  public boolean breakOff(boolean own) {
    boolean due = follows() ? next < choices.length && choices[next] == BREAK : own;
    return due && choose(BREAK) == BREAK;
  }

  public int choose(int own) {
    if (follows() && next == choices.length) {
      goOnAlone();
    }
    if (role == Role.LEADER) {
      if (next == choices.length) {
        choices = Arrays.copyOf(choices, 2 * next);
      }
      choices[next++] = own;
    } else if (role == Role.FOLLOWER) {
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

  /** A leader notes its repairs to a singular basis. A follower that needs any goes on alone. */
  public void noteRepairs(List<Exchange> repairs) {
    if (follows()) {
      goOnAlone();
    }
    choose(REPAIRS);
    choose(repairs.size());
    for (Exchange repair : repairs) {
      choose(repair.entering());
      choose(repair.leaving());
    }
  }

  /** The repairs that this run's leader made at this point, if any. */
  public List<Exchange> leadersRepairs() {
    if (!follows() || next == choices.length || choices[next] != REPAIRS) {
      return List.of();
    }
    next++;
    List<Exchange> repairs = new ArrayList<>();
    for (int count = choices[next++]; count > 0; count--) {
      repairs.add(new Exchange(choices[next++], choices[next++]));
    }
    return repairs;
  }
}
