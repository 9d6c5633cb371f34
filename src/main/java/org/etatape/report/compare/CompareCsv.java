package org.etatape.report.compare;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.etatape.lp.Problem;
import org.etatape.report.GapText;
import org.etatape.report.TuningText;
import org.etatape.run.Contest;
import org.etatape.run.Cost;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.study.Comparison;
import org.etatape.study.Gap;
import org.etatape.study.Tournament;
import org.etatape.text.Csv;

/** A line for each run. Scripts depend on these columns: add at the end, and never rename. */
public final class CompareCsv {
  /** The headings for {@link #options}. */
  public static final String OPTIONS = "coreWords,block,buffers,hold,pricing,batch";

  private static final List<String> COLUMNS =
      List.of(
          ("file,problem,rows,columns,nonzeros,method,leader,ability,abilityAdded,overlap,status,"
                  + "objective,iterations,reinversions,rewinds,passes,backspaces,reverseReads,"
                  + "blocksRead,blocksWritten,feet,operations,peakCoreWords,elapsedSeconds,"
                  + "rewindRatio,timeRatio,message,factorRewinds,sourceRewinds,why,"
                  + OPTIONS
                  + ",proof")
              .split(",", -1));

  private final Csv csv;

  /** Writes the headings, starting with those of any columns that the caller puts first. */
  public CompareCsv(Writer out, List<String> leading) throws IOException {
    csv = new Csv(out);
    line(leading, COLUMNS);
  }

  public static void write(Tournament tournament, Writer out) throws IOException {
    CompareCsv table = new CompareCsv(out, List.of());
    for (Comparison comparison : tournament.comparisons()) {
      table.add(List.of(), comparison);
    }
    for (Tournament.Failure failure : tournament.failures()) {
      table.add(List.of(), failure);
    }
  }

  /** The line for a file that failed, under columns that include file, status and message. */
  public static List<String> failed(Tournament.Failure failure, List<String> columns) {
    List<String> cells = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    cells.set(columns.indexOf("file"), failure.file());
    cells.set(columns.indexOf("status"), "failed");
    cells.set(columns.indexOf("message"), firstLine(failure.message()));
    return cells;
  }

  public void add(List<String> leading, Tournament.Failure failure) throws IOException {
    line(leading, failed(failure, COLUMNS));
  }

  public void add(List<String> leading, Comparison comparison) throws IOException {
    Problem problem = comparison.problem();
    for (Contest.Entry entry : comparison.entries()) {
      Result result = entry.result();
      Cost cost = result.cost();
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  comparison.file(),
                  problem.name(),
                  problem.rowCount(),
                  problem.columnCount(),
                  problem.entryCount(),
                  entry.method().label(),
                  entry.leader().map(Method::label).orElse(""),
                  CompareJson.key(entry.ability()),
                  entry.abilityAdded(),
                  result.settings().isOn(Setting.OVERLAP),
                  result.status().label(),
                  result.objective(),
                  result.iterations(),
                  result.outcome().reinversions(),
                  cost.rewinds(),
                  cost.passes(),
                  cost.backspaces(),
                  cost.reverseReads(),
                  cost.blocksRead(),
                  cost.blocksWritten(),
                  cost.feet(),
                  cost.operations(),
                  result.peakCoreWords(),
                  cost.elapsedSeconds(),
                  comparison.rewindRatio(entry.method()),
                  comparison.timeRatio(entry.method()),
                  firstLine(result.message()),
                  Gap.Side.of(result).factorRewinds(),
                  Gap.Side.of(result).sourceRewinds(),
                  why(comparison, entry.method())));
      cells.addAll(options(result));
      cells.add(result.solution().map(solution -> solution.proof().label()).orElse(""));
      line(leading, cells);
    }
  }

  /** The core of a run, and the options that a tuner chooses. Classic's batch is its candidates. */
  public static List<Object> options(Result result) {
    Settings settings = result.settings();
    return List.of(
        result.coreWords(),
        settings.get(Setting.BLOCK),
        settings.get(Setting.BUFFERS),
        settings.get(Setting.HOLD),
        TuningText.pricing(settings),
        settings.batch());
  }

  /** A rival's line says why it beat the baseline, or lost to it. */
  private static String why(Comparison comparison, Method method) {
    return method != comparison.rules().baseline() && comparison.isComparable(method)
        ? GapText.sentence(WhyItWon.gap(comparison, method))
        : "";
  }

  private void line(List<String> leading, List<?> cells) throws IOException {
    csv.line(Stream.concat(leading.stream(), cells.stream()).toList());
  }

  private static String firstLine(String message) {
    return message.lines().findFirst().orElse("");
  }
}
