package org.etatape.text;

import java.util.List;
import java.util.function.Function;

/** A part of a report. Its strings are plain text, and each format escapes them in its own way. */
public sealed interface Block
    permits Block.Heading, Block.Paragraph, Block.Finding, Block.Code, Table, Figure {
  /** The blocks but for pictures, with an empty line between any two that are not both code. */
  static String join(List<Block> blocks, Function<Block, String> format) {
    StringBuilder text = new StringBuilder();
    boolean afterCode = false;
    for (Block block : blocks) {
      if (!(block instanceof Figure)) {
        text.append(text.isEmpty() || (afterCode && block instanceof Code) ? "" : "\n");
        text.append(format.apply(block));
        afterCode = block instanceof Code;
      }
    }
    return text.toString();
  }

  /** Level 1 is the title. */
  record Heading(int level, String text) implements Block {}

  record Paragraph(String text) implements Block {}

  /** The sentence that a reader in a hurry should see. */
  record Finding(String text) implements Block {}

  /** A command line, which is never wrapped. */
  record Code(String text) implements Block {}
}
