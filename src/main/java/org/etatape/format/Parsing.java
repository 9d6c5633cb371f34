package org.etatape.format;

import java.util.Locale;
import org.etatape.format.ProblemReader.Format;
import org.etatape.lp.Problem;
import org.jspecify.annotations.Nullable;

/** One reading of a source, by the parser of one format, and what was seen on the way. */
final class Parsing {
  private final Source source;
  private final Draft draft;
  private final @Nullable Boolean maximize;
  private final Opening opening;

  Parsing(Source source, @Nullable Boolean maximize) {
    this.source = source;
    this.maximize = maximize;
    draft = new Draft(source);
    opening = new Opening(source);
  }

  Reading textbook(TextbookMarks marks) {
    boolean maximizing = new TextbookParser(source, draft, marks).parse();
    draft.newVariables().checkAlike(true);
    draft.newVariables().checkRowWise(true);
    return finish(Format.TEXTBOOK, maximizing);
  }

  /** Reads by the rules of some program's format. */
  Reading strict(Format given) {
    opening.read(given);
    Format as = opening.format();
    draft.name(opening.title());
    boolean maximizing = parse(as, opening.remarks());
    boolean typed = seemsTyped();
    draft.newVariables().checkAlike(typed);
    if (!isByColumns()) {
      draft.newVariables().checkRowWise(typed);
    }
    if (typed && as != Format.LP_SOLVE) {
      ListMarks.check(source);
    }
    if (typed && as == Format.LP) {
      draft.columns().forEach(this::checkSign);
    }
    return finish(as, maximizing);
  }

  private void checkSign(Draft.Column column) {
    if (column.negativeLine > 0 && column.lowerLine == 0) {
      source.warn(
          "sign limit",
          column.negativeLine,
          "this is read as a row, so "
              + Source.shown(column.name)
              + " still cannot be negative. If it is a sign limit, give --format textbook.");
    }
  }

  private boolean parse(Format as, Remarks remarks) {
    return switch (as) {
      case LP, AUTO, TEXTBOOK -> LpParser.parse(source, draft, remarks, opening.mayBeLindo());
      case LINDO -> LindoParser.parse(source, draft);
      case LP_SOLVE -> {
        LpSolveParser parser = new LpSolveParser(source, draft);
        int line = parser.firstLine();
        yield sense(
            parser.parse(),
            line,
            "maximising, because the objective has no max: or min:, and that is what"
                + " lp_solve 5.5.2.5 does. Write one, or give --minimize.");
      }
      case PACKED -> {
        new PackedParser(source, draft).parse();
        yield false;
      }
      case MPS, FIXED_MPS, FREE_MPS ->
          sense(
              new MpsParser(source, draft, as).parse(remarks),
              remarks.maximizeLine(),
              "maximising, as the comment *SENSE:Maximize says. Most solvers ignore it;"
                  + " --minimize overrides it.");
    };
  }

  private Reading finish(Format as, boolean maximizing) {
    Problem problem = draft.build(maximize == null ? maximizing : maximize);
    return new Reading(problem, as, source.warnings(), source.interpreted() && !isByColumns());
  }

  /** The stated sense. Failing that, a line other than 0 gives a reason to maximise. */
  private boolean sense(@Nullable Boolean stated, int line, String reason) {
    if (stated == null && maximize == null && line > 0) {
      source.warn("sense", line, reason);
    }
    return stated == null ? line > 0 : stated;
  }

  /** Programs open their files with a comment. */
  boolean seemsTyped() {
    return source.isSmall()
        && !isByColumns()
        && !opening.remarks().commented()
        && source.keptLines().stream()
            .limit(2)
            .noneMatch(line -> line.text().equals("/* Objective function */"));
  }

  boolean isByColumns() {
    return Opening.isByColumns(opening.format());
  }

  boolean isAnotherLanguage() {
    return opening.isAnotherLanguage();
  }

  boolean mayBeLindo() {
    return opening.mayBeLindo();
  }

  boolean hasWarned(String kind) {
    return source.hasWarned(kind);
  }

  /** Whether a warning points to something that the textbook form reads as it was meant. */
  boolean seemsMisread() {
    return seemsTyped()
        && opening.format() != Format.LP_SOLVE
        && (hasWarned(NewVariables.ALIKE)
            || hasWarned(NewVariables.STRAY)
            || hasWarned(NewVariables.SIGN)
            || hasWarned(ListMarks.NUMBERED));
  }

  boolean hasEnd() {
    return source.keptLines().stream()
        .anyMatch(line -> line.text().strip().toLowerCase(Locale.ROOT).matches("(.* )?end"));
  }
}
