package org.etatape.format;

import java.util.regex.Pattern;

/**
 * What a text has shown of being in the textbook form, or of being in another. The form is so free
 * that a faulty or cut-off file of another format would often pass for it.
 */
final class TextbookMarks {
  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?i)[ \\t]*(?:(?:bounds?|generals?|gen|binary|binaries|bin)[ \\t]*$|(?:max|min)[a-z]* *:.*;|/\\*|!)");

  /** Something that no cut can leave of a file in another format, such as Z = or x, y >= 0. */
  boolean certain;

  /** Typeset characters, units and the like, which could also be parts of names. */
  boolean likely;

  /** A comment or a section of another format. */
  boolean foreign;

  /** Names for rows, or Maximize on a line of its own, as programs write them. */
  boolean formal;

  /** A coefficient with no space before its variable, which programs do not write. */
  boolean joinedCoefficient;

  /** Whether it has a typeset relation, which programs do not write either. */
  private boolean typeset;

  boolean ended;

  /** Whether the last statement is a sign limit, and every variable has one. */
  boolean endsWithSigns;

  boolean hasObjective;

  void noteLine(String text, boolean latex) {
    certain |= latex;
    typeset |= Opening.holdsAny(text, "≤≥≦≧⩽⩾");
    likely |= !Lookalikes.isAscii(text) || text.contains("$");
    foreign |= (!latex && text.contains("\\")) || OTHER_FORMAT.matcher(text).lookingAt();
  }

  /** Whether the text is surely whole, and surely in the textbook form. */
  boolean convince() {
    return certain || (ended ? likely || !(foreign || formal) : !foreign && endsWithSigns);
  }

  /** Whether it seems typed by a person, though nothing shows where it ends. */
  boolean suggest() {
    return !foreign && (typeset || (!formal && (joinedCoefficient || likely)));
  }
}
