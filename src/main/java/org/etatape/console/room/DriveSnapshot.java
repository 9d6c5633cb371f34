package org.etatape.console.room;

import java.util.Optional;
import org.etatape.machine.Motion;
import org.etatape.replay.DriveState;
import org.etatape.replay.Moment;

/**
 * A drive caught at an instant, which may be part of the way through a motion.
 *
 * @param head records from the load point
 * @param motion the one under way, if any
 * @param toCome the share of that motion that is still to be made
 */
public record DriveSnapshot(DriveState drive, double head, Optional<Motion> motion, double toCome) {
  private static final int LEAST_SCALE = 8;

  public static DriveSnapshot of(Moment now, DriveState drive, long nanos) {
    // At the instant that it ends, the latest motion still shows, so that a step can be seen.
    Optional<Motion> running =
        drive
            .motion()
            .filter(
                motion ->
                    nanos < motion.end()
                        || (nanos == motion.end()
                            && now.motion().orElseThrow().drive() == drive.number()));
    if (running.isEmpty() || now.isEnd()) {
      return new DriveSnapshot(drive, drive.head(), Optional.empty(), 0);
    }
    Motion motion = running.get();
    double toCome =
        Math.min(1, (double) (motion.end() - nanos) / Math.max(1, motion.end() - motion.start()));
    return new DriveSnapshot(
        drive, motion.to() - toCome * (motion.to() - motion.from()), running, toCome);
  }

  /** A machine whose clock has stopped should not seem to be rewinding all that while. */
  DriveSnapshot atRest() {
    return new DriveSnapshot(drive, head, Optional.empty(), 0);
  }

  boolean is(Motion.Kind kind) {
    return motion.isPresent() && motion.get().kind() == kind;
  }

  /** The records on the reel, as far as they have been written. */
  public double length() {
    return is(Motion.Kind.WRITE) || is(Motion.Kind.WRITE_MARK) ? head : drive.length();
  }

  /** The records that the picture has room for. It doubles as the file grows. */
  double scale() {
    return Math.max(LEAST_SCALE, 2.0 * Integer.highestOneBit(Math.max(1, drive.length() - 1)));
  }

  /** The record under the head or last passed, from 1; 0 at the load point. */
  int block() {
    return (int) Math.ceil(head);
  }

  Ink ink() {
    return motion.map(running -> Ink.of(running.kind())).orElse(Ink.FAINT);
  }

  /** What the ledger has booked for this motion, but the drive has not yet done. */
  double feetToCome() {
    return motion
        .map(running -> toCome * Math.abs(running.toInches() - running.fromInches()) / 12)
        .orElse(0.0);
  }

  long readsToCome() {
    return is(Motion.Kind.READ) || is(Motion.Kind.READ_BACKWARD)
        ? (long) Math.ceil(toCome * motion.orElseThrow().records())
        : 0;
  }
}
