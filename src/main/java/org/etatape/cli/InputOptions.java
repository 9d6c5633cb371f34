package org.etatape.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.etatape.format.ProblemReader;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.etatape.run.SlackCosts;
import picocli.CommandLine.Option;

/** How a problem is read. */
final class InputOptions {
  private static final String FORMATS = "mps, fixed-mps, free-mps, packed, lp, lindo or lp-solve";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = FORMATS + ". By default the content decides.")
  private String format = "auto";

  @Option(names = "--maximize", description = "Maximise, whatever the file says.")
  private boolean maximize;

  @Option(names = "--minimize", description = "Minimise, whatever the file says.")
  private boolean minimize;

  @Option(
      names = "--slack-cost",
      paramLabel = "ROW=VALUE",
      description = "Put a row's slack into the objective. May be repeated.")
  private List<String> slackCosts = new ArrayList<>();

  /** Opens a path, {@code -} or a bundled example, with warnings to {@code err}. */
  Problem read(String name, PrintWriter err) {
    return read(name, warning -> err.println("etatape: warning: " + warning));
  }

  Problem read(String name, Consumer<String> warnings) {
    return SlackCosts.apply(reader().withWarnings(warnings).open(name), slackCosts);
  }

  ProblemReader reader() {
    if (maximize && minimize) {
      throw new InputException("give --maximize or --minimize, not both");
    }
    ProblemReader reader = ProblemReader.standard().withFormat(format());
    return maximize || minimize ? reader.withSense(maximize) : reader;
  }

  /** The command-line words that repeat these options. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    if (format() != ProblemReader.Format.AUTO) {
      words.addAll(List.of("--format", format));
    }
    if (maximize || minimize) {
      words.add(maximize ? "--maximize" : "--minimize");
    }
    slackCosts.forEach(cost -> words.addAll(List.of("--slack-cost", cost)));
    return words;
  }

  private ProblemReader.Format format() {
    return switch (format.toLowerCase(Locale.ROOT)) {
      case "auto" -> ProblemReader.Format.AUTO;
      case "mps" -> ProblemReader.Format.MPS;
      case "fixed-mps", "fixed" -> ProblemReader.Format.FIXED_MPS;
      case "free-mps", "free" -> ProblemReader.Format.FREE_MPS;
      case "lp" -> ProblemReader.Format.LP;
      case "lindo" -> ProblemReader.Format.LINDO;
      case "lp-solve", "lp_solve", "lpsolve" -> ProblemReader.Format.LP_SOLVE;
      case "packed", "netlib", "emps" -> ProblemReader.Format.PACKED;
      default ->
          throw new InputException("--format must be auto, " + FORMATS + ", not '" + format + "'");
    };
  }
}
