package org.etatape.format;

import static org.etatape.format.Source.shown;

import org.etatape.format.LpToken.Kind;
import org.etatape.io.InputException;

/** A place in the tokens of a row-wise file. Messages quote the line of the token last taken. */
final class LpTokens {
  private final Source source;
  private final Lexer lexer;
  private LpToken taken;
  private LpToken ahead;

  LpTokens(Source source, Lexer lexer) {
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

  /** Refuses a multiplication sign after the variable just taken. */
  void refuseProduct() {
    if (at(Kind.TIMES)) {
      take();
      throw source.error(
          at(Kind.NUMBER)
              ? "put the coefficient before its variable, as in 3 x."
              : Unsupported.refusal("a product of variables", "a quadratic term"));
    }
  }

  /** An error at the token ahead, where {@code wanted} should have been. */
  InputException expected(String wanted) {
    source.pointAt(ahead.line());
    String found = at(Kind.UNSUPPORTED) ? "a new section" : shown(ahead.text());
    return source.error(
        "expected "
            + wanted
            + ", but found "
            + (at(Kind.LABEL) ? "the row name " : "")
            + found
            + (at(Kind.LABEL) && !atLineEnd() ? ". A name is one word, with no + or -." : "."));
  }
}
