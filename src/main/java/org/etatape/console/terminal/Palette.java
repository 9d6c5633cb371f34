package org.etatape.console.terminal;

import org.etatape.console.room.Ink;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** How each ink looks. Without colour, weight and reverse video carry the meaning. */
record Palette(boolean colour) {
  /** Follows no-color.org: any value but the empty one turns colour off. */
  static Palette fromEnvironment() {
    String refusal = System.getenv("NO_COLOR");
    return new Palette(refusal == null || refusal.isEmpty());
  }

  String paint(String text, Ink ink) {
    return new AttributedString(text, style(ink)).toAnsi();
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
