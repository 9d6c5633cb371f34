package org.etatape.machine;

/**
 * The price table of a tape drive. Speeds are in inches a second and density in frames an inch.
 *
 * @param startStopMillis charged for each record passed, and covers the gap after it
 * @param reversalMillis charged once for each change of direction, other than by a rewind
 * @param slowRewindFeet the stretch next to the load point that is rewound at reading speed
 * @param rewindOrderMillis added to every rewind, however short
 */
public record DriveModel(
    double speed,
    double density,
    int framesPerWord,
    double gapInches,
    double startStopMillis,
    double reversalMillis,
    double rewindSpeed,
    double slowRewindFeet,
    double rewindOrderMillis,
    double reelFeet,
    boolean canBackspace,
    boolean canReadBackward) {

  public boolean has(Ability ability) {
    return switch (ability) {
      case FORWARD_ONLY -> true;
      case BACKSPACE -> canBackspace;
      case READ_BACKWARD -> canReadBackward;
    };
  }

  /** The length of tape that so many records take, each with its gap. */
  public double inches(long records, long frames) {
    return records * gapInches + frames / density;
  }

  /** The time to read, write or space over records, in either direction. */
  public double passSeconds(long records, long frames) {
    return records * startStopMillis / 1000 + frames / (speed * density);
  }

  /** The time to rewind from so far along the tape. At the load point there is nothing to do. */
  public double rewindSeconds(double inches) {
    return inches > 0 ? rewindOrderMillis / 1000 + rewindTravelSeconds(inches) : 0;
  }

  /** The part of a rewind's time that depends on the distance. */
  public double rewindTravelSeconds(double inches) {
    double slow = Math.min(inches, slowRewindFeet * 12);
    return slow / speed + (inches - slow) / rewindSpeed;
  }

  public double reversalSeconds() {
    return reversalMillis / 1000;
  }
}
