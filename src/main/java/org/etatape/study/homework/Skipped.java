package org.etatape.study.homework;

/**
 * A file or folder among the homework that was not marked.
 *
 * @param absentee the student whose it is, if that student has no recording; otherwise empty
 * @param reason a phrase, such as "an empty file"
 * @param mayHideRecording whether it is an archive, or something else that was not looked into
 */
public record Skipped(String file, String absentee, String reason, boolean mayHideRecording) {
  /** Whether a student's mark may depend on it, unlike a cover sheet beside a recording. */
  public boolean needsAttention() {
    return mayHideRecording || !absentee.isEmpty();
  }
}
