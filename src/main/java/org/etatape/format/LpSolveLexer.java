package org.etatape.format;

import static org.etatape.format.Source.shown;

import org.etatape.format.LpToken.Kind;

/** Cuts a file in lp_solve's format into tokens. Its comments are those of C. */
final class LpSolveLexer extends Lexer {
  private static final String PUNCTUATION = "_[]{}()/.&#$%~'@^";

  /** The line on which the comment that is still open began, or 0. */
  private int commentLine;

  LpSolveLexer(Source source) {
    super(source);
  }

  @Override
  String withoutComments(Line whole) {
    String all = whole.text();
    if (commentLine == 0 && all.indexOf('/') < 0) {
      return all;
    }
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < all.length(); i++) {
      if (commentLine > 0) {
        if (all.startsWith("*/", i)) {
          commentLine = 0;
          i++;
        }
      } else if (all.startsWith("//", i)) {
        break;
      } else if (all.startsWith("/*", i)) {
        commentLine = whole.number();
        code.append(' ');
        i++;
      } else {
        code.append(all.charAt(i));
      }
    }
    return code.toString();
  }

  @Override
  String howRowsEnd() {
    return "End each with a semicolon.";
  }

  @Override
  LpToken scan() {
    while (atLineEnd()) {
      if (!nextLine()) {
        if (commentLine > 0) {
          throw error("the comment that begins on line " + commentLine + " has no */ to end it.");
        }
        return token(Kind.END, "the end of the file");
      }
    }
    char c = text.charAt(at);
    if (take(';')) {
      return token(Kind.SEMICOLON, ";");
    } else if (take(',')) {
      return token(Kind.COMMA, ",");
    } else if (SYMBOLS.indexOf(c) >= 0 || c == '[' || text.startsWith("!=", at)) {
      return symbol();
    }
    int end = wordEnd();
    int next = skipSpaces(text, end);
    if (end > at && text.startsWith(":", next) && !afterRelation) {
      String label = text.substring(at, end);
      at = next + 1;
      return token(Kind.LABEL, label);
    }
    return beginsNumber(c) ? number(Numbers.end(text, at, "eE")) : name(c, end);
  }

  /** Inside brackets a name may hold more, as those that lp_solve copies from MPS files do. */
  private int wordEnd() {
    int depth = 0;
    int end = at;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      boolean plain = c < 0x80 ? Character.isLetterOrDigit(c) : SYMBOLS.indexOf(c) < 0;
      if (!plain && PUNCTUATION.indexOf(c) < 0 && (depth <= 0 || ",:".indexOf(c) < 0)) {
        break;
      }
      depth += VariableNames.nesting(c);
    }
    return end;
  }

  private LpToken name(char first, int end) {
    if (first == '(' || first == ')') {
      throw error("lp_solve's format has no brackets round sums or numbers. Multiply out.");
    }
    if (first == '/') {
      throw error("there is no division. Write a fraction as a decimal.");
    }
    if (end == at || (first != '_' && PUNCTUATION.indexOf(first) >= 0)) {
      throw error(
          shown(String.valueOf(first))
              + " cannot begin a name in lp_solve's format. A comment begins with //.");
    }
    String name = text.substring(at, end);
    at = end;
    return token(isInfinity(name) ? Kind.NUMBER : Kind.NAME, name);
  }
}
