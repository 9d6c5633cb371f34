package org.etatape.format;

import java.util.ArrayList;
import java.util.List;
import org.etatape.format.ProblemReader.Format;
import org.etatape.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the readings of one source. The format that its marks point to comes first, so a
 * valid file keeps its meaning. A small file that fails there, or shows signs of being misread, is
 * then tried as a textbook prints it.
 */
final class Attempts {
  private static final String TEXTBOOK_ADVICE =
      " Or give --format textbook, which reads it as it stands.";

  private final Source original;
  private final @Nullable Boolean maximize;

  Attempts(Source original, @Nullable Boolean maximize) {
    this.original = original;
    this.maximize = maximize;
  }

  Reading read(Format given) {
    if (given == Format.TEXTBOOK) {
      return new Parsing(original, maximize).textbook(new TextbookMarks());
    } else if (!original.isSmall()) {
      return new Parsing(original, maximize).strict(given);
    }
    return given == Format.AUTO ? byContent() : asGiven(given);
  }

  private Parsing fresh() {
    return new Parsing(original.again(), maximize);
  }

  /** Advises leaving --format out only if that does not lead straight back to it. */
  private Reading asGiven(Format given) {
    try {
      return fresh().strict(given);
    } catch (InputException error) {
      int advice = error.reason().indexOf(Opening.LOOKS_LIKE);
      String cause = advice < 0 ? error.reason() : error.reason().substring(0, advice).strip();
      Format found;
      try {
        found = byContent().format();
      } catch (InputException other) {
        throw other.reason().contains("--format") ? original.reworded(error, cause) : error;
      }
      String textbook = cause + " " + Opening.LOOKS_LIKE + "the textbook form. Leave out --format.";
      throw found == Format.TEXTBOOK ? original.reworded(error, textbook) : error;
    }
  }

  private Reading byContent() {
    Parsing parsing = fresh();
    Reading reading;
    try {
      reading = parsing.strict(Format.AUTO);
    } catch (InputException error) {
      Reading retyped = parsing.isByColumns() ? null : withPlainSigns();
      if (retyped != null) {
        return retyped;
      } else if (parsing.isByColumns() || opensWithProgramsComment()) {
        throw explained(error);
      }
      return afterFailure(error, parsing.isAnotherLanguage());
    }
    Reading retyped =
        parsing.seemsTyped() && parsing.hasWarned(NewVariables.SIGN) ? withPlainSigns() : null;
    if (retyped != null) {
      return retyped;
    } else if (parsing.mayBeLindo() && parsing.hasWarned(NewVariables.EXPONENT)) {
      return asLindo(reading);
    }
    return parsing.seemsMisread() ? asTextbook(reading) : reading;
  }

  /** The reading with long dashes and wide signs as signs, if there are any and that is sound. */
  private @Nullable Reading withPlainSigns() {
    Source plain = original.withPlainSigns();
    if (plain.keptLines().equals(original.keptLines())) {
      return null;
    }
    Parsing parsing = new Parsing(plain, maximize);
    try {
      Reading reading = parsing.strict(Format.AUTO);
      return parsing.seemsMisread() ? null : reading;
    } catch (InputException e) {
      return null;
    }
  }

  /** Such a comment names the format beyond doubt, unless its backslash is LaTeX's. */
  private boolean opensWithProgramsComment() {
    List<Line> lines = original.keptLines();
    String first = lines.isEmpty() ? "" : lines.get(0).text().strip();
    return first.startsWith("/*")
        || (first.startsWith("\\") && lines.stream().noneMatch(line -> Latex.marks(line.text())));
  }

  private Reading asLindo(Reading strict) {
    Parsing parsing = fresh();
    try {
      Reading lindo = parsing.strict(Format.LINDO);
      List<Warning> warnings = new ArrayList<>(lindo.warnings());
      Warning doubt =
          strict.warnings().stream()
              .filter(w -> w.text().contains("exponent"))
              .findFirst()
              .orElseThrow();
      warnings.add(
          new Warning(
              doubt.line(),
              "read as LINDO, where "
                  + doubt.text().substring(0, doubt.text().indexOf(' '))
                  + " is a number times a variable. For an exponent, give --format lp."));
      return new Reading(lindo.problem(), Format.LINDO, warnings, true);
    } catch (InputException e) {
      return strict;
    }
  }

  private Reading asTextbook(Reading strict) {
    TextbookMarks marks = new TextbookMarks();
    try {
      Reading reading = fresh().textbook(marks);
      return marks.foreign ? strict : reading;
    } catch (InputException e) {
      return strict;
    }
  }

  private Reading afterFailure(InputException error, boolean anotherLanguage) {
    TextbookMarks marks = new TextbookMarks();
    Parsing parsing = fresh();
    Reading reading;
    try {
      reading = parsing.textbook(marks);
    } catch (InputException other) {
      boolean further = other.line() > error.line() || error.reason().startsWith(Opening.NEITHER);
      boolean better =
          marks.certain || (!marks.foreign && !marks.formal && (further || !parsing.hasEnd()));
      boolean named =
          anotherLanguage || (error.reason().contains("not supported") && parsing.hasEnd());
      throw marks.hasObjective && better && !named ? other : explained(error);
    }
    boolean unrecognised = error.reason().startsWith(Opening.NEITHER);
    if (anotherLanguage) {
      // Only LINGO has no declarations, which the textbook form would take for a title.
      throw error.reason().contains("LINGO")
          ? original.reworded(error, error.reason() + TEXTBOOK_ADVICE)
          : error;
    } else if (error.reason().contains("not supported") && marks.ended && !marks.certain) {
      throw error;
    } else if (marks.convince() || unrecognised) {
      return reading;
    } else if (!marks.ended && marks.suggest()) {
      List<Warning> warnings = new ArrayList<>(reading.warnings());
      warnings.add(
          new Warning(
              original.keptLines().get(original.keptLines().size() - 1).number(),
              "the text ends without sign limits or End, so it may be cut off. If it is whole, add either."));
      return new Reading(reading.problem(), reading.format(), warnings, true);
    }
    boolean cut = error.reason().contains("cut off");
    throw (marks.ended || !marks.foreign) && !cut
        ? original.reworded(error, error.reason() + TEXTBOOK_ADVICE)
        : explained(error);
  }

  /** Points out a character in the faulty line that only looks like a sign. */
  private InputException explained(InputException error) {
    for (Line line : original.keptLines()) {
      for (int i = 0; line.number() == error.line() && i < line.text().length(); i++) {
        if (Lookalikes.passesForSign(line.text().charAt(i))) {
          return original.reworded(
              error, error.reason() + " " + NewVariables.notASign(line.text().charAt(i)));
        }
      }
    }
    return error;
  }
}
