package org.etatape.machine.tap;

import org.etatape.machine.TapeRecord;

/**
 * One thing met on reading an image forward.
 *
 * @param offset where it starts in the file, in bytes
 * @param length the bytes of a record's data, or of a gap
 * @param data a record's bytes; for anything else, {@link TapeRecord#MARK}
 */
public record TapObject(long offset, Kind kind, long length, TapeRecord data) {
  /** What an image can hold. The last three belong to the extended format. */
  public enum Kind {
    RECORD,
    MARK,
    /** A record that was flagged as read with an error when the image was made. */
    BAD_RECORD,
    ERASE_GAP,
    END_OF_MEDIUM,
    PRIVATE_RECORD,
    PRIVATE_MARKER,
    DESCRIPTION
  }
}
