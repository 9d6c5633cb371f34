package org.etatape.cli;

import java.util.concurrent.Callable;
import org.etatape.io.InputException;
import org.etatape.worksheet.Worksheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "worksheet",
    description = "Print an exercise on the two factor files, or its key.",
    footer = {
      "",
      "Examples:",
      "  etatape worksheet --seed 7 > sheet.txt",
      "  etatape worksheet --seed 7 --answers > key.txt"
    })
final class WorksheetCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Each whole number gives its own problem. Default: 1.")
  private long seed = 1;

  @Option(names = "--answers", description = "Print the key, which comes from a real run.")
  private boolean answers;

  @Option(names = "--problem", description = "Print only the problem, as an LP file.")
  private boolean problem;

  @Override
  public Integer call() {
    if (answers && problem) {
      throw new InputException("give --answers or --problem, not both");
    }
    Worksheet sheet = new Worksheet(seed);
    spec.commandLine()
        .getOut()
        .print(answers ? sheet.answers() : problem ? sheet.problem() : sheet.questions());
    return Main.VERDICT;
  }
}
