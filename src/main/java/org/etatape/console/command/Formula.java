package org.etatape.console.command;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etatape.console.Interpreter;
import org.etatape.io.InputException;
import org.etatape.text.Figures;

/** Arithmetic on the figures of a run, for lessons. A value is a {@link Double} or a text. */
public final class Formula {
  private static final Pattern PLACE =
      Pattern.compile("\\{\\{|\\}\\}|\\{([^{}:]*)(?::([^{}]*))?\\}");
  private static final Pattern COMPARISON = Pattern.compile("<=|>=|!=|<|>|=");
  private static final Pattern TOKEN =
      Pattern.compile("[0-9]*\\.?[0-9]+(?:e-?[0-9]+)?|[A-Za-z][\\w.-]*|\"[^\"]*\"|\\S");
  private static final int MOST_TOKENS = 200;

  private final Interpreter console;
  private final Deque<String> tokens = new ArrayDeque<>();

  public Formula(Interpreter console) {
    this.console = console;
  }

  /** The text with each {@code {formula}} or {@code {formula:style}} worked out. */
  String fill(String text) {
    return PLACE
        .matcher(text)
        .replaceAll(
            place ->
                Matcher.quoteReplacement(
                    place.group(1) == null
                        ? place.group().substring(1)
                        : styled(
                            value(place.group(1)),
                            place.group(2) == null ? "" : place.group(2).strip())));
  }

  boolean holds(String condition) {
    Matcher sign = COMPARISON.matcher(condition);
    if (!sign.find()) {
      throw new InputException("a condition compares two formulas with <, <=, =, !=, >= or >");
    }
    Object left = value(condition.substring(0, sign.start()));
    Object right = value(condition.substring(sign.end()));
    if (sign.group().equals("=") || sign.group().equals("!=")) {
      boolean same =
          (left instanceof Double a && right instanceof Double b)
              ? a - b == 0
              : styled(left, "").equalsIgnoreCase(styled(right, ""));
      return same == sign.group().equals("=");
    }
    double excess = number(left) - number(right);
    return excess == 0 ? sign.group().endsWith("=") : (excess < 0) == sign.group().startsWith("<");
  }

  public Object value(String formula) {
    tokens.clear();
    TOKEN.matcher(formula).results().forEach(token -> tokens.add(token.group()));
    if (tokens.size() > MOST_TOKENS) {
      throw new InputException(
          "a formula may have up to " + MOST_TOKENS + " parts; `let` can split it");
    }
    Object value = sum();
    if (!tokens.isEmpty()) {
      throw new InputException(
          "did not expect '" + tokens.peek() + "' in the formula " + formula.strip());
    }
    return value;
  }

  private Object sum() {
    Object value = product();
    while (nextIs("+") || nextIs("-")) {
      value = number(value) + (tokens.pop().equals("+") ? 1 : -1) * number(product());
    }
    return value;
  }

  private Object product() {
    Object value = term();
    while (nextIs("*") || nextIs("/")) {
      value =
          tokens.pop().equals("*")
              ? number(value) * number(term())
              : number(value) / number(term());
      if (!Double.isFinite(number(value))) {
        throw new InputException("the formula divides by zero, or overflows");
      }
    }
    return value;
  }

  private Object term() {
    if (tokens.isEmpty()) {
      throw new InputException("the formula ends too soon");
    }
    String token = tokens.pop();
    if (token.equals("-")) {
      return -number(term());
    } else if (token.equals("(")) {
      Object value = sum();
      if (!")".equals(tokens.poll())) {
        throw new InputException("a bracket in the formula is not closed");
      }
      return value;
    } else if (token.matches("\\.?[0-9].*")) {
      return Double.parseDouble(token);
    } else if (token.matches("\".*\"")) {
      return token.substring(1, token.length() - 1);
    } else if (token.equals("abs") && nextIs("(")) {
      return Math.abs(number(term()));
    }
    Object kept = console.session().values().get(token);
    return kept == null ? RunFigures.get(console, token) : kept;
  }

  private boolean nextIs(String token) {
    return token.equals(tokens.peek());
  }

  private static double number(Object value) {
    if (value instanceof Double number) {
      return number;
    }
    throw new InputException("'" + value + "' is not a number");
  }

  /** The style is nothing, {@code time}, a number of significant digits, or a noun to count. */
  private static String styled(Object value, String style) {
    if (!(value instanceof Double number)) {
      return value.toString();
    } else if (style.equals("time")) {
      return Figures.duration(number);
    } else if (style.matches("[1-9]|1[0-7]")) {
      return Figures.number(number, Integer.parseInt(style));
    }
    boolean whole =
        Math.abs(number) < 1e15 && (number == Math.rint(number) || Math.abs(number) >= 1000);
    if (whole && !style.isEmpty()) {
      return Figures.counted(Math.round(number), style);
    }
    String figure = whole ? Figures.count(Math.round(number)) : Figures.number(number, 3);
    return style.isEmpty() ? figure : figure + Figures.counted(0, style).substring(1);
  }
}
