package org.etatape.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.etatape.io.InputException;
import org.etatape.lp.Problem;
import org.etatape.report.ProgressLine;
import org.etatape.report.sweep.SweepData;
import org.etatape.report.sweep.SweepReport;
import org.etatape.study.Comparison;
import org.etatape.study.ProblemFiles;
import org.etatape.study.Rules;
import org.etatape.study.Workers;
import org.etatape.study.sweep.Parameter;
import org.etatape.study.sweep.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Vary one thing, and find where the winner changes.",
    footer = {
      "",
      "Examples:",
      "  etatape sweep buffers works --html buffers.html",
      "  etatape sweep rewind-speed plan.mps --values 75,150,600 --no-overlap",
      "  etatape sweep shape --family random --rows 60"
    })
final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PARAMETER",
      description =
          "buffers, block, reinvert or rewind-speed; or the size, shape or density of a generated"
              + " problem.")
  private String name = "";

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "Files, folders or bundled examples. Default: a generated problem.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--values",
      paramLabel = "V,V",
      description = "The values to try, in order. Each parameter has a default list.")
  private @Nullable String values;

  @Mixin private RecipeOptions recipe;
  @Mixin private ContestOptions contest;
  @Mixin private ReportOptions report;
  @Mixin private BatchOptions batch;
  @Mixin private InputOptions input;
  @Mixin private MachineOptions machine;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Parameter parameter = Parameter.named(name);
    Rules rules = contest.rules(machine.settings());
    List<String> files = ProblemFiles.expand(names);
    checkOptions(parameter);
    report.check(files);
    String list = values == null ? parameter.usualValues() : values;
    List<String> tried = Arrays.stream(list.split(",", -1)).map(String::strip).distinct().toList();
    Map<String, Problem> problems = new LinkedHashMap<>();
    files.forEach(file -> problems.put(file, input.read(file, err)));
    Sweep sweep;
    try (ProgressLine line = Streams.progress(err)) {
      Workers workers = batch.workers(line, "contests");
      sweep =
          files.isEmpty()
              ? Sweep.over(recipe.recipe(), parameter, tried, rules, workers)
              : Sweep.over(problems, parameter, tried, rules, workers);
    }
    if (!sweep.values().equals(tried)) {
      Failures.tell(
          "warning: the nearest shapes that this family takes with these rows are "
              + String.join(", ", sweep.values()),
          err);
    }
    String command =
        ReportOptions.command(
            "sweep " + parameter.label(),
            List.of(
                names,
                List.of("--values", String.join(",", tried)),
                recipe.arguments(),
                contest.arguments(),
                input.arguments(),
                machine.arguments()));
    SweepReport words = new SweepReport(sweep);
    report.deliver(
        spec,
        words.blocks(),
        out -> SweepData.json(sweep, out),
        out -> SweepData.csv(sweep, out),
        () -> words.page(command));
    List<Comparison> all =
        sweep.stops().stream().flatMap(stop -> stop.comparisons().stream()).toList();
    return MissingVerdicts.explain(all, err) ? Main.VERDICT : Main.NO_VERDICT;
  }

  /** An option that would have no effect is refused, so that nobody thinks that it had one. */
  private void checkOptions(Parameter parameter) {
    String overridden = parameter == Parameter.SHAPE ? "--columns" : "--" + parameter.label();
    if (spec.commandLine().getParseResult().hasMatchedOption(overridden)) {
      throw new InputException(overridden + " is what this sweep varies: give --values instead");
    } else if (names.isEmpty() && !input.arguments().isEmpty()) {
      throw new InputException(input.arguments().get(0) + " needs a FILE");
    } else if (!names.isEmpty() && parameter.shapesProblem()) {
      throw new InputException(
          "only a generated problem can change its "
              + parameter.label()
              + ": give --family, and no FILE");
    } else if (!names.isEmpty() && !recipe.arguments().isEmpty()) {
      throw new InputException(
          recipe.arguments().get(0) + " describes a generated problem: give no FILE with it");
    }
  }
}
