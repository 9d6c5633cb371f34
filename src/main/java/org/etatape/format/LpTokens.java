package org.etatape.format;

import static org.etatape.format.Source.shown;

import org.etatape.format.LpToken.Kind;
import org.etatape.io.InputException;

/** A place in the tokens of an LP file. Messages quote the line of the token last taken. */
final class LpTokens {
  private final Source source;
  private final LpLexer lexer;
  private LpToken taken;
  private LpToken ahead;

  LpTokens(Source source, LpLexer lexer) {
    this.source = source;
    this.lexer = lexer;
    taken = new LpToken(Kind.LABEL, "", source.line());
    ahead = lexer.next();
  }

  LpToken ahead() {
    return ahead;
  }

  LpToken taken() {
    return taken;
  }

  boolean at(Kind kind) {
    return ahead.kind() == kind;
  }

  boolean atHeading() {
    return ahead.kind().isHeading();
  }

  boolean atLineEnd() {
    return !ahead.sharesLineWith(taken);
  }

  LpToken take() {
    taken = ahead;
    ahead = lexer.next();
    source.pointAt(taken.line());
    return taken;
  }

  /** Takes any run of signs and gives their product. */
  double sign() {
    double sign = 1;
    while (at(Kind.SIGN)) {
      sign = take().text().equals("-") ? -sign : sign;
    }
    return sign;
  }

  double number() {
    return Numbers.parse(take().text(), source);
  }

  /** An error at the token ahead, where {@code wanted} should have been. */
  InputException expected(String wanted) {
    source.pointAt(ahead.line());
    String found = at(Kind.UNSUPPORTED) ? "a new section" : shown(ahead.text());
    return source.error(
        "expected " + wanted + ", but found " + found + (at(Kind.LABEL) ? ":" : "") + ".");
  }
}
