package org.etatape.format;

import java.util.List;
import java.util.Locale;
import org.etatape.format.LpToken.Kind;
import org.jspecify.annotations.Nullable;

/** Tells the section headings of an LP file from rows and variables of the same names. */
final class LpHeadings {
  static final List<String> USUAL = List.of("Subject To", "Bounds", "General", "Binary", "End");

  private static final int LONGEST_WORD = 16;

  /** A heading, and the place in its line where it ends. */
  record Heading(LpToken token, int end) {}

  private final Draft draft;
  private @Nullable Kind section;

  LpHeadings(Draft draft) {
    this.draft = draft;
  }

  /** The heading with which this text, a line without its comment, begins; or null. */
  @Nullable Heading find(Line line, String text, Kind previous) {
    int from = LpLexer.skipSpaces(text, 0);
    int end = wordEnd(text, from);
    if (end == from || end - from > LONGEST_WORD) {
      return null;
    }
    String word = text.substring(from, end);
    String heading = word.toLowerCase(Locale.ROOT);
    int secondFrom = LpLexer.skipSpaces(text, end);
    int secondEnd = wordEnd(text, secondFrom);
    String pair = heading + " " + text.substring(secondFrom, secondEnd).toLowerCase(Locale.ROOT);
    boolean certain = heading.equals("s.t.");
    if (kind(pair) != null) {
      heading = pair;
      end = secondEnd;
      certain = true;
    }
    Kind kind = kind(heading);
    if (kind == null) {
      return null;
    }
    String rest = text.substring(end).strip();
    if (rest.startsWith(":")) {
      end = text.indexOf(':', end) + 1;
    }
    if (!certain && isName(word, kind, rest, previous)) {
      return null;
    }
    section = kind;
    String refusal = Unsupported.lpSection(heading);
    return new Heading(new LpToken(kind, refusal == null ? word : refusal, line), end);
  }

  private boolean isName(String word, Kind kind, String rest, Kind previous) {
    boolean termExpected =
        previous == Kind.SIGN
            || previous == Kind.TIMES
            || (previous == Kind.LABEL && kind != Kind.CONSTRAINTS);
    boolean listing = section == Kind.GENERAL || section == Kind.BINARY;
    if (listing && draft.find(word) != null) {
      return true;
    }
    if (kind == Kind.CONSTRAINTS && section != null) {
      return true;
    }
    if (rest.isEmpty() || rest.equals(":")) {
      // Where a term is due, bin or gen is likely a variable; Bounds or End is not.
      return termExpected && rest.isEmpty() && word.length() <= 3 && kind != Kind.END;
    }
    if (kind == Kind.CONSTRAINTS) {
      return termExpected;
    }
    return kind == Kind.END
        || termExpected
        || rest.equalsIgnoreCase("free")
        || "+-<>=:*^≤≥≦≧⩽⩾".indexOf(rest.charAt(0)) >= 0;
  }

  private static @Nullable Kind kind(String heading) {
    return switch (heading) {
      case "subject to", "such that", "st", "s.t.", "st.", "s.t" -> Kind.CONSTRAINTS;
      case "bounds", "bound" -> Kind.BOUNDS;
      case "general", "generals", "gen", "integer", "integers", "int" -> Kind.GENERAL;
      case "binary", "binaries", "bin" -> Kind.BINARY;
      case "end" -> Kind.END;
      default -> Unsupported.lpSection(heading) == null ? null : Kind.UNSUPPORTED;
    };
  }

  private static int wordEnd(String text, int from) {
    int at = from;
    while (at < text.length() && !Line.isSpace(text.charAt(at)) && text.charAt(at) != ':') {
      at++;
    }
    return at;
  }
}
