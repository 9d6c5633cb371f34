package org.etatape.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.etatape.report.compare.CompareJson;
import org.etatape.report.compare.CompareReport;
import org.etatape.report.document.PlainText;
import org.etatape.study.Comparison;
import org.etatape.study.ProblemFiles;
import org.etatape.study.Rules;
import org.etatape.study.Tournament;
import org.etatape.study.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    description = "Race the methods on one problem or many, and say who won.",
    footer = {
      "",
      "Examples:",
      "  etatape compare works",
      "  etatape compare plan.mps --methods forward,backward-rewind --no-overlap",
      "  etatape compare models/ --json"
    })
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "MPS or LP files, folders of them, or bundled examples.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private ContestOptions contest;
  @Mixin private InputOptions input;
  @Mixin private MachineOptions machine;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Rules rules = contest.rules(machine.settings());
    Tournament tournament =
        Tournament.run(
            ProblemFiles.expand(names),
            rules,
            Workers.silent(),
            file -> Comparison.run(file, input.read(file, err), rules));
    tournament.failures().forEach(failure -> Failures.tell(failure.message(), err));
    if (tournament.comparisons().isEmpty()) {
      return Main.BAD_INPUT;
    } else if (json) {
      CompareJson.write(tournament, out);
    } else {
      out.print(PlainText.of(new CompareReport(tournament).blocks()));
    }
    if (!tournament.failures().isEmpty()) {
      return Main.BAD_INPUT;
    }
    boolean finished = tournament.comparisons().stream().allMatch(Comparison::everyRunHasVerdict);
    return finished ? Main.VERDICT : Main.NO_VERDICT;
  }
}
