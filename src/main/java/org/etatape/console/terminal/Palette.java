package org.etatape.console.terminal;

import org.etatape.console.room.Ink;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** How each ink looks. Without colour, weight and reverse video carry the meaning. */
record Palette(boolean colour) {
  private static final String STAND_IN = "@";

  /** Follows no-color.org: any value but the empty one turns colour off. */
  static Palette fromEnvironment() {
    String refusal = System.getenv("NO_COLOR");
    return new Palette(refusal == null || refusal.isEmpty());
  }

  /** JLine would turn the lines of a box into ASCII, so it is asked only for the style's codes. */
  String paint(String text, Ink ink) {
    return new AttributedString(STAND_IN, style(ink)).toAnsi().replace(STAND_IN, text);
  }

  private AttributedStyle style(Ink ink) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    return switch (ink) {
      case PLAIN -> plain;
      case FAINT -> plain.faint();
      case STRONG -> plain.bold();
      case BANNER -> plain.inverse();
      case READING -> tinted(plain, AttributedStyle.GREEN);
      case WRITING -> tinted(plain, AttributedStyle.CYAN);
      case SPACING -> tinted(plain, AttributedStyle.YELLOW);
      case BACKWARD -> tinted(plain, AttributedStyle.MAGENTA);
      case REWINDING -> tinted(plain.bold(), AttributedStyle.RED);
      case ALARM -> tinted(plain.bold().inverse(), AttributedStyle.RED);
      case FINISHED -> tinted(plain.bold().inverse(), AttributedStyle.GREEN);
    };
  }

  private AttributedStyle tinted(AttributedStyle style, int tint) {
    return colour ? style.foreground(tint) : style;
  }
}
