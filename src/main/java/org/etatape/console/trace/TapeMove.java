package org.etatape.console.trace;

import org.etatape.machine.Motion;

/**
 * A motion that serves a traced vector.
 *
 * @param role the drive's name
 * @param position the replay's position once it has happened; 0 if it is not in the recording
 */
public record TapeMove(String role, Motion motion, int position) {
  boolean reads() {
    return motion.kind() == Motion.Kind.READ || motion.kind() == Motion.Kind.READ_BACKWARD;
  }

  boolean rewinds() {
    return motion.kind() == Motion.Kind.REWIND;
  }

  /** Whether the drive holds A or Aᵀ, and not factors. */
  boolean isSource() {
    return role.equals("matrix") || role.equals("transpose");
  }
}
