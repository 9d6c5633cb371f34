package org.etatape.format;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.etatape.format.ProblemReader.Format;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.junit.jupiter.api.Test;

/** Seeded problems, printed in random textbook spellings and read back. */
class TextbookSpellingsTest {
  private static final int TRIALS = Integer.getInteger("spellings", 500);
  private static final String[][] NAMES = {
    {"x1", "x2", "x3", "x4"}, {"x", "y", "u", "v"}, {"A", "B", "C", "D"},
    {"oats", "rye", "corn", "hay"}, {"x1", "s1", "e1", "e2"}, {"x11", "x12", "x21", "x22"}
  };
  private static final double[] SIZES = {1, 1, 2, 3, 7, 12, 250, 0.5, 0.25, 1.5, 0.75, 0.08};

  private Random random = new Random(0);
  private boolean latex;

  @Test
  void everySpellingGivesTheSameProblemWithNoWarning() {
    for (int seed = 0; seed < TRIALS; seed++) {
      random = new Random(seed * 7919L);
      Problem problem = problem();
      String text = print(problem);
      Reading reading = assertDoesNotThrow(() -> ProblemReader.standard().reading("f", text), text);
      assertThat(Texts.meaning(reading.problem())).as(text).isEqualTo(Texts.meaning(problem));
      assertThat(reading.warnings()).as(text).isEmpty();
      assertThat(reading.isWorthShowing()).as(text).isTrue();
    }
  }

  @Test
  void theModelAsUnderstoodReadsBackTheSame() {
    for (int seed = 0; seed < TRIALS / 5; seed++) {
      random = new Random(seed * 7919L);
      Problem problem =
          problem().toBuilder().columnLimits(0, -2, 1.0 / 4).rowLimits(0, -1.0 / 3, 8).build();
      String text = ProblemText.of(problem);
      assertThat(Texts.describe(Texts.read(text))).as(text).isEqualTo(Texts.describe(problem));
    }
  }

  @Test
  void damagedModelsAreReadOrRefusedClearly() throws IOException {
    List<String> texts =
        TextbookReadingTest.entries().stream().map(TextbookReadingTest::text).toList();
    ProblemReader reader = ProblemReader.standard().withFormat(Format.TEXTBOOK);
    int read = 0;
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      StringBuilder text = new StringBuilder(texts.get(random.nextInt(texts.size())));
      String donor = texts.get(random.nextInt(texts.size()));
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        int at = random.nextInt(text.length() + 1);
        int from = random.nextInt(donor.length());
        String piece = donor.substring(from, Math.min(donor.length(), from + random.nextInt(8)));
        text.replace(at, at + random.nextInt(5), piece);
      }
      try {
        ProblemText.of(reader.reading("f", text.toString()).problem());
        read++;
      } catch (InputException e) {
        assertThat(e.getMessage()).as("%s", text).matches("f(:\\d+)?: \\P{Cc}+(\n    \\P{Cc}+)?");
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertThat(read).isBetween(TRIALS / 5, 2 * TRIALS);
  }

  /** Every variable has a cost and is in the first row, and no row has only one variable. */
  private Problem problem() {
    Problem.Builder builder = Problem.builder("f").maximize(random.nextBoolean());
    String[] names = NAMES[random.nextInt(NAMES.length)];
    int columns = 2 + random.nextInt(3);
    for (int j = 0; j < columns; j++) {
      int sign = random.nextInt(6);
      builder.addColumn(
          names[j], value(), sign < 2 ? NEGATIVE_INFINITY : 0, sign == 0 ? 0 : POSITIVE_INFINITY);
    }
    for (int i = 0, rows = 2 + random.nextInt(3); i < rows; i++) {
      double limit = random.nextInt(8) == 0 ? 0 : value();
      int kind = random.nextInt(3);
      builder.addRow(
          "R" + (i + 1),
          kind == 0 ? NEGATIVE_INFINITY : limit,
          kind == 1 ? POSITIVE_INFINITY : limit);
      int skipped = i == 0 || columns == 2 ? -1 : random.nextInt(columns);
      for (int j = 0; j < columns; j++) {
        builder.add(i, j, j == skipped ? 0 : value());
      }
    }
    return builder.build();
  }

  private double value() {
    return SIZES[random.nextInt(SIZES.length)] * (random.nextInt(4) == 0 ? -1 : 1);
  }

  private String print(Problem p) {
    latex = random.nextInt(5) == 0;
    boolean sentence = !latex && random.nextInt(4) == 0;
    String end =
        latex
            ? " \\\\\n"
            : sentence ? pick(", ", "; ", " and ") : pick("\n", ",\n", "\r\n", "\n\n", "\u000b");
    String sense = (p.maximize() ? "max" : "min") + pick("", "imize", "imise");
    StringBuilder text =
        new StringBuilder(
            latex
                ? "\\begin{aligned}\n\\text{" + sense + "} \\quad &"
                : pick(sense, "M" + sense.substring(1)));
    text.append(pick(" ", " Z = ", " z=", ": P = ", " profit = ", "\tZ = "));
    for (int j = 0; j < p.columnCount(); j++) {
      text.append(term(p.cost(j), p.columnName(j), j == 0));
    }
    text.append(sentence ? pick(" ", ", ") : latex ? end : pick(end, ".\n"));
    text.append(pick("subject to", "s.t.", "Subject to:", "such that", "S.T."));
    text.append(sentence || latex ? " " : pick(" ", "\n", "\t"));
    String list =
        sentence || latex ? "" : pick("", "", "@. ", "(@) ", "@) ", "Plant @: ", "• ", "c@: ");
    String note = pick("", "", " (plant @)", " (@)", " [hours of labour]");
    for (int i = 0; i < p.rowCount(); i++) {
      String number = Integer.toString(i + 1);
      text.append(list.replace("@", number))
          .append(row(p, i))
          .append(note.replace("@", number))
          .append(end);
    }
    text.append(sentence ? "" : pick("", "and ", "with ", "and\n")).append(signs(p));
    return text + (latex ? "\n\\end{aligned}" : pick("", ".", "\n"));
  }

  /** One variable may go to the right. */
  private String row(Problem p, int row) {
    StringBuilder left = new StringBuilder();
    double limit = Double.isFinite(p.rowLower(row)) ? p.rowLower(row) : p.rowUpper(row);
    String right = (limit < 0 ? minus() : "") + number(Math.abs(limit));
    boolean moved = random.nextInt(5) > 0;
    for (int j = 0; j < p.columnCount(); j++) {
      for (int k = p.columnStart(j); k < p.columnStart(j + 1); k++) {
        if (p.entryRow(k) == row && !moved && left.length() > 0) {
          right += term(-p.entryValue(k), p.columnName(j), false);
          moved = true;
        } else if (p.entryRow(k) == row) {
          left.append(term(p.entryValue(k), p.columnName(j), left.length() == 0));
        }
      }
    }
    boolean equal = p.rowLower(row) == p.rowUpper(row);
    return left + (equal ? pick(" = ", "=") : relation(Double.isFinite(p.rowUpper(row)))) + right;
  }

  private String signs(Problem p) {
    List<String> statements = new ArrayList<>();
    List<String> nonnegative = new ArrayList<>();
    for (int j = 0; j < p.columnCount(); j++) {
      String name = name(p.columnName(j));
      if (p.columnLower(j) == 0) {
        nonnegative.add(name);
      } else if (p.columnUpper(j) == 0) {
        statements.add(name + pick(relation(true) + "0", " nonpositive"));
      } else {
        statements.add(name + pick(" urs", " free", " unrestricted", " is unrestricted in sign"));
      }
    }
    if (!nonnegative.isEmpty()) {
      String limit = pick(relation(false) + "0", relation(false) + "0", " non-negative");
      statements.add(
          random.nextInt(statements.size() + 1),
          String.join(pick(", ", ",", limit + ", "), nonnegative) + limit);
    }
    return String.join(pick(", ", "; ", " and ", "\n"), statements);
  }

  private String term(double value, String name, boolean first) {
    String space = pick(" ", " ", "");
    String sign =
        first
            ? (value < 0 ? minus() : "")
            : space + (value < 0 ? minus() : pick("+", "+", "＋")) + space;
    double size = Math.abs(value);
    String times = latex ? pick("", " ", " \\cdot ") : pick("", "", " ", "*", "·", " × ");
    return sign + (size == 1 ? "" : number(size) + times) + name(name);
  }

  private String number(double size) {
    String decimal = size == Math.rint(size) ? Long.toString((long) size) : Double.toString(size);
    if (size == 0.5 || size == 0.75) {
      String fraction = size == 0.5 ? "1/2" : "3/4";
      String typeset =
          latex ? "\\frac{" + fraction.replace("/", "}{") + "}" : size == 0.5 ? "½" : "¾";
      return pick(decimal, decimal.substring(1), fraction, "(" + fraction + ")", typeset);
    }
    return latex ? decimal : pick(decimal, decimal, decimal, "$" + decimal);
  }

  private String name(String name) {
    if (!name.matches("[a-z][0-9]+")) {
      return name;
    } else if (latex) {
      return name.charAt(0) + "_{" + name.substring(1) + "}";
    }
    return pick(name, name.replace('1', '₁').replace('2', '₂'), name.replace("x", "𝑥"));
  }

  private String relation(boolean atMost) {
    if (latex) {
      return atMost ? pick(" \\le ", " &\\leq ") : pick(" \\ge ", " &\\geq ");
    }
    return atMost
        ? pick(" <= ", "<=", " ≤ ", " ⩽ ", " =< ")
        : pick(" >= ", ">=", " ≥ ", " ≧ ", " => ");
  }

  private String minus() {
    return pick("-", "−", "–", "—");
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
