package org.etatape.format;

import static org.etatape.format.Source.shown;

import org.etatape.format.LpToken.Kind;
import org.etatape.io.InputException;

/** Cuts the text of an LP file into tokens, from just after Maximize or Minimize up to End. */
final class LpLexer {
  private static final String SEPARATORS = "+-<>=:*^≤≥≦≧⩽⩾≠×·⋅²³";
  private static final String QUADRATIC = "not supported: etatape solves linear programs only.";

  private final Source source;
  private final LpHeadings headings;
  private Line line;
  private String text;
  private int at;
  private LpToken last;
  private boolean afterRelation;

  /** Starts in the source's current line, at {@code from}. */
  LpLexer(Source source, Draft draft, int from) {
    this.source = source;
    headings = new LpHeadings(draft);
    line = source.line();
    text = withoutComment(line);
    at = from;
    last = new LpToken(Kind.LABEL, "", line);
  }

  static int skipSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && Line.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The next token; End, once reached, is returned for ever. */
  LpToken next() {
    if (last.kind() != Kind.END) {
      last = scan();
      afterRelation = last.kind() == Kind.RELATION || (afterRelation && last.kind() == Kind.SIGN);
    }
    return last;
  }

  private LpToken scan() {
    for (at = skipSpaces(text, at); at == text.length(); at = skipSpaces(text, 0)) {
      Line next = source.next();
      if (next == null) {
        throw error("the file ends without End, so it may be cut off. If it is whole, add End.");
      }
      line = next;
      text = withoutComment(line);
      LpHeadings.Heading heading = headings.find(line, text, last.kind());
      if (heading != null) {
        at = heading.end();
        return heading.token();
      }
    }
    char c = text.charAt(at);
    if (Numbers.isDigit(c) || c == '.') {
      return number();
    }
    return SEPARATORS.indexOf(c) >= 0 || c == '[' ? symbol(c) : name();
  }

  private LpToken symbol(char c) {
    at++;
    return switch (c) {
      case '+' -> token(Kind.SIGN, "+");
      case '-' -> {
        if (take('>')) {
          throw error(Unsupported.refusal("->", "an indicator constraint"));
        }
        yield token(Kind.SIGN, "-");
      }
      case '*', '×', '·', '⋅' -> token(Kind.TIMES, "*");
      case '≤', '≦', '⩽' -> token(Kind.RELATION, "<=");
      case '≥', '≧', '⩾' -> token(Kind.RELATION, ">=");
      case '<', '>', '=' -> relation(c);
      case '[' -> throw error("quadratic terms in [ ] are " + QUADRATIC);
      case '^', '²', '³' -> throw error("quadratic terms and other powers are " + QUADRATIC);
      case ':' ->
          throw error(
              "a colon must follow a row's name, which is one word that does not begin with a digit.");
      default -> throw error("a linear program has no \"not equal\". Use <=, >= or =.");
    };
  }

  private LpToken relation(char first) {
    at = skipSpaces(text, at);
    char direction = first;
    if (first == '=' && take('<')) {
      direction = '<';
    } else if (first == '=' && take('>')) {
      direction = '>';
    } else if (first == '<' && take('>')) {
      throw error("a linear program has no \"not equal\". Use <=, >= or =.");
    } else {
      take('=');
    }
    return token(Kind.RELATION, direction == '=' ? "=" : direction + "=");
  }

  private LpToken number() {
    int from = at;
    at = Numbers.end(text, from, "eE");
    int fortranEnd = Numbers.end(text, from, "dD");
    if (fortranEnd > at) {
      // 2d+3e is a sum, but nobody writes the coefficient 01, nor a variable after a relation.
      boolean signed = !Numbers.isDigit(text.charAt(at + 1));
      if (afterRelation || (signed && fortranEnd == at + 4 && text.charAt(at + 2) == '0')) {
        at = fortranEnd;
      } else if (signed && text.substring(from, at).contains(".")) {
        source.warn(
            "d exponent",
            line.number(),
            shown(text.substring(from, fortranEnd))
                + " is read as a term in the variable "
                + text.charAt(at)
                + ". For an exponent, write e.");
      }
    }
    if (at == from || (at < text.length() && ",./'%".indexOf(text.charAt(at)) >= 0)) {
      int end = from;
      while (end < text.length() && "0123456789,./'%".indexOf(text.charAt(end)) >= 0) {
        end++;
      }
      String word = text.substring(from, end);
      throw error(
          word.endsWith(",")
              ? "LP has no commas between rows. Start a new line."
              : Numbers.notANumber(word));
    }
    return token(Kind.NUMBER, text.substring(from, at));
  }

  private LpToken name() {
    int from = at;
    int subscripts = 0;
    int brackets = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (Line.isSpace(c) || (SEPARATORS.indexOf(c) >= 0 && !(c == '-' && subscripts > 0))) {
        break;
      }
      subscripts += c == '[' ? 1 : c == ']' ? -1 : 0;
      brackets += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    String name = text.substring(from, at);
    at = skipSpaces(text, at);
    if (take(':')) {
      return token(Kind.LABEL, name);
    }
    if (Numbers.isInfinity(name)) {
      return token(Kind.NUMBER, name);
    }
    checkVariable(name, subscripts != 0 || brackets != 0);
    return token(Kind.NAME, name);
  }

  /**
   * CPLEX allows much punctuation in names, so notation that LP lacks would pass for a variable.
   */
  private void checkVariable(String name, boolean unbalanced) {
    char end = name.charAt(name.length() - 1);
    if (end == ';') {
      throw error(
          "CPLEX LP has no semicolons. Remove them; the LP format of lp_solve is not read.");
    }
    if (end == ',') {
      throw error(
          "LP has no lists with commas. Give each variable its own bound, or part names with spaces.");
    }
    if (name.equals("#") || name.startsWith("//") || name.equals("%")) {
      throw error("a comment in an LP file begins with \\, not " + shown(name) + ".");
    }
    if (name.charAt(0) == '/') {
      throw error(
          "LP has no division, and its comments begin with \\. Write a fraction as a decimal.");
    }
    if (unbalanced || name.charAt(0) == '(') {
      throw error(
          "LP has no brackets round sums, and no spaces in names: "
              + shown(name)
              + ". Multiply out.");
    }
    if (name.equalsIgnoreCase("nan") && last.kind() != Kind.NUMBER) {
      throw error(Numbers.notANumber(name));
    }
    int slash = name.lastIndexOf('/');
    if (slash > 0 && Numbers.isNumber(name.substring(slash + 1))) {
      source.warn(
          "slash", line.number(), shown(name) + " is read as one name: LP has no division.");
    }
  }

  private String withoutComment(Line whole) {
    int comment = whole.text().indexOf('\\');
    if (comment < 0) {
      return whole.text();
    }
    if (whole.text().startsWith("\\* constant term", comment)) {
      source.warn(
          "constant",
          whole.number(),
          "GLPK left the objective's constant in a comment, where it does not count. Add it to the objective.");
    }
    int close = whole.text().startsWith("\\*", comment) ? whole.text().lastIndexOf("*\\") : -1;
    if (close > comment && !whole.text().substring(close + 2).isBlank()) {
      source.warn(
          "comment",
          whole.number(),
          "a comment runs to the end of its line, so the text after *\\ is ignored.");
    }
    return whole.text().substring(0, comment);
  }

  private boolean take(char c) {
    boolean present = at < text.length() && text.charAt(at) == c;
    at += present ? 1 : 0;
    return present;
  }

  private LpToken token(Kind kind, String word) {
    return new LpToken(kind, word, line);
  }

  private InputException error(String cause) {
    source.pointAt(line);
    return source.error(cause);
  }
}
