package org.etatape.report.findings;

import java.util.ArrayList;
import java.util.List;
import org.etatape.report.compare.RunData;
import org.etatape.run.Contest;
import org.etatape.study.Comparison;
import org.etatape.study.findings.Experiment;
import org.etatape.study.findings.Survey;
import org.etatape.text.Csv;
import org.etatape.text.Fields;

/** A line for each run behind the findings. Add columns at the end, and never rename. */
final class FindingsData {
  private static final List<String> COLUMNS =
      Csv.columns(
          "experiment,problem,rows,columns,nonzeros,method,leader,status,objective,iterations,"
              + "rewinds,factorRewinds,sourceRewinds,passes,peakCoreWords,elapsedSeconds,"
              + "coreWords,block,buffers,hold,pricing,batch");

  private FindingsData() {}

  static Csv csv(Survey survey) {
    List<Fields> lines = new ArrayList<>();
    for (Experiment experiment : Experiment.values()) {
      for (Comparison comparison : survey.contest(experiment).comparisons()) {
        for (Contest.Entry entry : comparison.entries()) {
          lines.add(
              RunData.line(entry.result())
                  .addAll(RunData.terms(comparison, entry))
                  .add("experiment", experiment.label())
                  .add("problem", comparison.file()));
        }
      }
    }
    return new Csv(COLUMNS, lines);
  }
}
