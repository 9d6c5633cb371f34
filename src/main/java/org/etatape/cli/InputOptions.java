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
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a problem is read. */
final class InputOptions {
  private static final String FORMATS =
      "textbook, lp, lindo, lp-solve, mps, fixed-mps, free-mps or packed";
  private static final List<String> DATA_OPTIONS =
      List.of("--json", "--csv", "--markdown", "--html");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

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
    return read(name, warnings, this::show);
  }

  /** With the model as it was understood, if that is worth showing, to {@code understood}. */
  Problem read(String name, Consumer<String> warnings, Consumer<String> understood) {
    ProblemReader reader = reader().withWarnings(warnings).withUnderstood(understood);
    return SlackCosts.apply(reader.open(name), slackCosts);
  }

  /** Standard output is kept clean when it is for a program or a document. */
  private void show(String model) {
    CommandLine command = spec.commandLine();
    boolean data = DATA_OPTIONS.stream().anyMatch(command.getParseResult()::hasMatchedOption);
    PrintWriter stream = data ? command.getErr() : command.getOut();
    stream.println(model);
    stream.flush();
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
      case "textbook" -> ProblemReader.Format.TEXTBOOK;
      case "lp" -> ProblemReader.Format.LP;
      case "lindo" -> ProblemReader.Format.LINDO;
      case "lp-solve", "lp_solve", "lpsolve" -> ProblemReader.Format.LP_SOLVE;
      case "packed", "netlib", "emps" -> ProblemReader.Format.PACKED;
      default ->
          throw new InputException("--format must be auto, " + FORMATS + ", not '" + format + "'");
    };
  }
}
