package org.etatape.report.findings;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.etatape.report.compare.CompareCsv;
import org.etatape.run.Contest;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.study.Comparison;
import org.etatape.study.Gap;
import org.etatape.study.findings.Experiment;
import org.etatape.study.findings.Survey;
import org.etatape.text.Csv;

/** A line for each run behind the findings. Add columns at the end, and never rename. */
final class FindingsCsv {
  private static final List<String> COLUMNS =
      List.of(
          ("experiment,problem,rows,columns,nonzeros,method,leader,status,objective,iterations,"
                  + "rewinds,factorRewinds,sourceRewinds,passes,peakCoreWords,elapsedSeconds,"
                  + CompareCsv.OPTIONS)
              .split(",", -1));

  private FindingsCsv() {}

  static void write(Survey survey, Writer out) throws IOException {
    Csv csv = new Csv(out);
    csv.line(COLUMNS);
    for (Experiment experiment : Experiment.values()) {
      for (Comparison comparison : survey.contest(experiment).comparisons()) {
        for (Contest.Entry entry : comparison.entries()) {
          Result result = entry.result();
          List<Object> cells =
              new ArrayList<>(
                  List.of(
                      experiment.label(),
                      comparison.file(),
                      comparison.problem().rowCount(),
                      comparison.problem().columnCount(),
                      comparison.problem().entryCount(),
                      entry.method().label(),
                      entry.leader().map(Method::label).orElse(""),
                      result.status().label(),
                      result.objective(),
                      result.iterations(),
                      result.cost().rewinds(),
                      Gap.Side.of(result).factorRewinds(),
                      Gap.Side.of(result).sourceRewinds(),
                      result.cost().passes(),
                      result.peakCoreWords(),
                      result.cost().elapsedSeconds()));
          cells.addAll(CompareCsv.options(result));
          csv.line(cells);
        }
      }
    }
  }
}
