package org.etatape.report.document;

/** A part of a report. Its strings are plain text, and each format escapes them in its own way. */
public sealed interface Block
    permits Block.Heading, Block.Paragraph, Block.Finding, Block.Code, Table, Figure {
  /** Level 1 is the title. */
  record Heading(int level, String text) implements Block {}

  record Paragraph(String text) implements Block {}

  /** The sentence that a reader in a hurry should see. */
  record Finding(String text) implements Block {}

  /** A command line, which is never wrapped. */
  record Code(String text) implements Block {}
}
