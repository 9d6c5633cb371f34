package org.etatape.format;

import static org.etatape.format.Source.shown;

import java.util.Locale;
import org.etatape.format.LpToken.Kind;

/** Cuts a LINDO model into tokens, from just after MAX or MIN to END. Line ends mean nothing. */
final class LindoLexer extends Lexer {
  private final VariableNames names;
  private boolean inRows;

  LindoLexer(Source source, VariableNames names) {
    super(source);
    this.names = names;
  }

  /** The line up to its comment, which begins with ! or, as in CPLEX LP, a backslash. */
  static String code(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\\' || (text.charAt(i) == '!' && !text.startsWith("!=", i))) {
        return text.substring(0, i);
      }
    }
    return text;
  }

  @Override
  String withoutComments(Line whole) {
    return code(whole.text());
  }

  /** What follows END on its line. */
  String rest() {
    return text.substring(at);
  }

  @Override
  LpToken scan() {
    skipToToken();
    char c = text.charAt(at);
    if (SYMBOLS.indexOf(c) >= 0 || c == '!') {
      return symbol();
    }
    int end = wordEnd(at);
    int next = skipSpaces(text, end);
    String word = text.substring(at, end);
    if (!inRows && beginsRows(word, end)) {
      inRows = true;
      return token(Kind.CONSTRAINTS, word);
    }
    if (!afterRelation && next < text.length() && "):".indexOf(text.charAt(next)) >= 0) {
      if (word.isEmpty()) {
        throw error("a ) must follow a row's name or number, as in WOOD) or 2).");
      }
      if (last.kind() == Kind.SIGN && text.charAt(next) == ')') {
        throw error("a row's name cannot hold + or -, and a sum cannot end in one.");
      }
      at = next + 1;
      return token(Kind.LABEL, word);
    }
    return beginsNumber(c) ? number(numberEnd()) : name(word, end);
  }

  private void skipToToken() {
    while (atLineEnd()) {
      if (!nextLine()) {
        throw error("the file ends without END, so it may be cut off. If it is whole, add END.");
      }
    }
  }

  /** A closing bracket ends a word, unless the word opened one, as X(1) does. */
  private int wordEnd(int from) {
    int depth = 0;
    int end = from;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      boolean symbol = (SYMBOLS.indexOf(c) >= 0 && (c != ':' || depth == 0)) || c == '!';
      if (Line.isSpace(c) || symbol || (c == ')' && depth == 0)) {
        break;
      }
      depth = Math.max(0, depth + VariableNames.nesting(c));
    }
    return end;
  }

  /** Takes ST, S.T., SUBJECT TO or SUCH THAT, if that is what the word begins. */
  private boolean beginsRows(String word, int end) {
    String second = secondWordOfHeading(word);
    if (second.equals(word) || last.kind() == Kind.SIGN) {
      return false;
    }
    at = end;
    if (!second.isEmpty()) {
      skipToToken();
      end = wordEnd(at);
      if (!text.substring(at, end).equalsIgnoreCase(second)) {
        throw error("expected " + second + " after " + shown(word) + ".");
      }
    }
    at = skipSpaces(text, end);
    take(':');
    return true;
  }

  /** The word that completes the heading of the rows, "" if none need, or else the word itself. */
  private static String secondWordOfHeading(String word) {
    return switch (word.toUpperCase(Locale.ROOT)) {
      case "ST", "S.T.", "S.T", "ST." -> "";
      case "SUBJECT" -> "TO";
      case "SUCH" -> "THAT";
      default -> word;
    };
  }

  /**
   * Textbooks call variables E and E1, so 2E1 is an exponent only where it cannot be a term: after
   * a relation, or before a variable when none is known by the name E1.
   */
  private int numberEnd() {
    int plain = Numbers.end(text, at, "");
    int end = Numbers.end(text, at, "eE");
    if (end == plain || afterRelation) {
      return end;
    }
    int next = skipSpaces(text, end);
    String following = text.substring(next, wordEnd(next));
    boolean beforeVariable =
        !following.isEmpty() && secondWordOfHeading(following).equals(following);
    if (names.has(text.substring(plain, wordEnd(plain))) || !beforeVariable) {
      return plain;
    }
    if (next > end) {
      return end;
    }
    boolean sum = !Numbers.isDigit(text.charAt(plain + 1)) && text.lastIndexOf('.', plain) < at;
    source.warn(
        "exponent",
        line.number(),
        shown(text.substring(at, end) + following)
            + (sum
                ? " is read as two terms. For an exponent, put a space before the variable."
                : " is read with an exponent. For a variable, put a space before the E."));
    return sum ? plain : end;
  }

  private LpToken name(String word, int end) {
    if (word.isEmpty()) {
      throw error("expected a number, but found ).");
    }
    at = end;
    if (word.equalsIgnoreCase("END")) {
      return token(Kind.END, word);
    }
    if (isInfinity(word)) {
      return token(Kind.NUMBER, word);
    }
    if (word.endsWith(";") || word.startsWith(";")) {
      throw error("LINDO has no semicolons. Remove them.");
    }
    if (afterLimit && LindoStatements.isKeyword(word) && isBeforeName()) {
      throw error(shown(word) + " belongs after END. Move END above it.");
    }
    return token(Kind.NAME, names.admit(word, line));
  }

  private boolean isBeforeName() {
    return !atLineEnd() && Character.isLetterOrDigit(text.charAt(at));
  }
}
