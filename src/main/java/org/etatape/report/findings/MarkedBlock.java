package org.etatape.report.findings;

import org.etatape.io.InputException;

/**
 * A text cut at two marker lines, so that what lies between them can be replaced.
 *
 * @param before up to the end of the first marker
 * @param after from the start of the second
 */
public record MarkedBlock(String before, String inside, String after) {
  public static final String BEGIN = "<!-- findings:begin -->";
  public static final String END = "<!-- findings:end -->";

  /**
   * Finds the markers in a text, which messages call {@code source}.
   *
   * @throws InputException unless each stands once, in order
   */
  public static MarkedBlock in(String source, String text) {
    int begin = text.indexOf(BEGIN);
    int end = text.indexOf(END);
    if (begin < 0
        || end < begin
        || begin != text.lastIndexOf(BEGIN)
        || end != text.lastIndexOf(END)) {
      throw new InputException(
          source, "it needs the line " + BEGIN + " and, below it, the line " + END + ", once each");
    }
    int start = begin + BEGIN.length();
    return new MarkedBlock(
        text.substring(0, start), text.substring(start, end), text.substring(end));
  }

  /** The whole text with other lines between the markers, which get its own line endings. */
  public String with(String lines) {
    String block = "\n\n" + lines + "\n";
    return before + (before.contains("\r\n") ? block.replace("\n", "\r\n") : block) + after;
  }
}
