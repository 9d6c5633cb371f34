package org.etatape.console.room;

import org.etatape.machine.Motion;

/** What a cell means. The terminal decides how that looks, with colour or without. */
public enum Ink {
  PLAIN,
  FAINT,
  STRONG,
  BANNER,
  READING,
  WRITING,
  SPACING,
  BACKWARD,
  REWINDING,
  /** The loudest: a rewind's label, and a program held up by one. */
  ALARM,
  FINISHED;

  static Ink of(Motion.Kind kind) {
    return switch (kind) {
      case READ -> READING;
      case WRITE, WRITE_MARK -> WRITING;
      case SPACE -> SPACING;
      case BACKSPACE, READ_BACKWARD -> BACKWARD;
      case REWIND -> REWINDING;
    };
  }
}
