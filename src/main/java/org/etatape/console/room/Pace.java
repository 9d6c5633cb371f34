package org.etatape.console.room;

import java.util.Arrays;
import java.util.List;
import org.etatape.replay.Positions;
import org.etatape.replay.Replay;
import org.etatape.replay.Timeline;
import org.etatape.replay.Unit;

/**
 * Relates each machine's own clock to the playback's time. Machines that are kept together meet at
 * the end of the setup and of every iteration, where the quicker waits. Otherwise they meet only at
 * the start and the end, and so share one clock.
 */
final class Pace {
  private final List<Replay> replays;
  private final boolean together;

  /** At each meeting: the playback's time, and each machine's position and clock. */
  private final long[] times;

  private final int[][] positions;
  private final long[][] clocks;

  Pace(List<Replay> replays, boolean together) {
    this.replays = replays;
    this.together = together;
    int stops =
        replays.stream().mapToInt(r -> r.timeline().stops(Unit.ITERATION).size()).min().orElse(0);
    times = new long[2 + (together ? stops : 0)];
    positions = new int[replays.size()][times.length];
    clocks = new long[replays.size()][times.length];
    for (int machine = 0; machine < replays.size(); machine++) {
      Timeline timeline = replays.get(machine).timeline();
      Positions ends = timeline.stops(Unit.ITERATION);
      Replay scout = new Replay(timeline);
      positions[machine][0] = timeline.start();
      for (int k = 1; k < times.length - 1; k++) {
        scout.moveTo(ends.get(k - 1));
        positions[machine][k] = scout.position();
        clocks[machine][k] = scout.now().ledger().clock();
      }
      positions[machine][times.length - 1] = timeline.end();
      clocks[machine][times.length - 1] = timeline.duration();
    }
    for (int k = 1; k < times.length; k++) {
      for (long[] own : clocks) {
        times[k] = Math.max(times[k], times[k - 1] + own[k] - own[k - 1]);
      }
    }
  }

  boolean isTogether() {
    return together;
  }

  long duration() {
    return times[times.length - 1];
  }

  /** What a machine's own clock shows. */
  long clock(int machine, long time) {
    int met = met(time);
    return Math.min(clocks[machine][met + 1], clocks[machine][met] + time - times[met]);
  }

  /** Whether a machine has done its iteration, and stands still until the other has. */
  boolean waits(int machine, long time) {
    int met = met(time);
    return clocks[machine][met] + time - times[met] > clocks[machine][met + 1];
  }

  /** The time at which a machine comes to a position, with its own clock showing so much. */
  long time(int machine, int position, long clock) {
    int found = Arrays.binarySearch(positions[machine], position);
    int met = Math.max(0, (found >= 0 ? found : -found - 1) - 1);
    return times[met] + clock - clocks[machine][met];
  }

  void moveTo(long time) {
    int next = met(time) + 1;
    for (int machine = 0; machine < replays.size(); machine++) {
      Replay replay = replays.get(machine);
      if (waits(machine, time)) {
        replay.moveTo(positions[machine][next]);
      } else {
        replay.moveToTime(clock(machine, time));
      }
    }
  }

  /**
   * Takes machines that are together to the end of the next or last iteration; returns the time.
   */
  long step(int direction) {
    int target = direction > 0 ? 0 : times.length - 1;
    while (target + direction >= 0
        && target + direction < times.length
        && (!isBeyond(target, direction) || (target == 1 && times.length > 2))) {
      target += direction;
    }
    for (int machine = 0; machine < replays.size(); machine++) {
      replays.get(machine).moveTo(positions[machine][target]);
    }
    return times[target];
  }

  private boolean isBeyond(int meeting, int direction) {
    for (int machine = 0; machine < replays.size(); machine++) {
      if (direction * (positions[machine][meeting] - replays.get(machine).position()) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The last meeting by a time, short of the end. */
  private int met(long time) {
    int low = 0;
    for (int high = times.length - 2; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (times[middle] <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
