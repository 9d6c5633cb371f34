package org.etatape.format;

import org.etatape.format.ProblemReader.Format;
import org.etatape.lp.Problem;
import org.jspecify.annotations.Nullable;

/** Reads one source by the parser of its format. */
final class Attempts {
  private final Source source;
  private final @Nullable Boolean maximize;

  Attempts(Source source, @Nullable Boolean maximize) {
    this.source = source;
    this.maximize = maximize;
  }

  Reading read(Format given) {
    Opening opening = Opening.read(source, given);
    Format as = opening.format();
    Draft draft = new Draft(source);
    draft.name(opening.title());
    Remarks remarks = opening.remarks();
    boolean maximizing =
        switch (as) {
          case LP, AUTO -> LpParser.parse(source, draft, remarks, opening.mayBeLindo());
          case LINDO -> LindoParser.parse(source, draft);
          case LP_SOLVE -> {
            LpSolveParser parser = new LpSolveParser(source, draft);
            int line = parser.firstLine();
            yield sense(
                parser.parse(),
                source,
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
                  source,
                  remarks.maximizeLine(),
                  "maximising, as the comment *SENSE:Maximize says. Most solvers ignore it;"
                      + " --minimize overrides it.");
        };
    Problem problem = draft.build(maximize == null ? maximizing : maximize);
    return new Reading(problem, as, source.warnings(), source.interpreted());
  }

  /** The stated sense. Failing that, a line other than 0 gives a reason to maximise. */
  private boolean sense(@Nullable Boolean stated, Source source, int line, String reason) {
    if (stated == null && maximize == null && line > 0) {
      source.warn("sense", line, reason);
    }
    return stated == null ? line > 0 : stated;
  }
}
