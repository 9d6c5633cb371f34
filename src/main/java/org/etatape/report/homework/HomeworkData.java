package org.etatape.report.homework;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.etatape.report.GapText;
import org.etatape.report.ResultJson;
import org.etatape.report.compare.CompareCsv;
import org.etatape.report.compare.CompareJson;
import org.etatape.run.Result;
import org.etatape.study.Gap;
import org.etatape.study.Tournament;
import org.etatape.study.homework.Homework;
import org.etatape.study.homework.Submission;
import org.etatape.text.Csv;

/** Recordings for programs. Scripts depend on these fields: add, but never rename or remove. */
public final class HomeworkData {
  private static final List<String> COLUMNS =
      List.of(
          ("file,problem,method,machine,settings,pivotsByHand,chosenPivots,status,objective,"
                  + "iterations,rewinds,factorRewinds,sourceRewinds,passes,elapsedSeconds,"
                  + "problemDiffers,settingsDiffer,reproduced,release,message")
              .split(",", -1));

  private HomeworkData() {}

  /** A line for each recording, and one for each file that could not be read. */
  public static void csv(Homework homework, Writer out) throws IOException {
    Csv csv = new Csv(out);
    csv.line(COLUMNS);
    for (Homework.Row row : homework.rows()) {
      Submission submission = row.submission();
      Result result = row.result();
      csv.line(
          List.of(
              submission.file(),
              result.problem().name(),
              result.settings().method().label(),
              result.settings().machine().name(),
              HomeworkReport.describe(result.settings()),
              submission.chosenPivots().size(),
              HomeworkReport.chosen(submission),
              result.status().label(),
              result.objective(),
              result.iterations(),
              result.cost().rewinds(),
              Gap.Side.of(result).factorRewinds(),
              Gap.Side.of(result).sourceRewinds(),
              result.cost().passes(),
              result.cost().elapsedSeconds(),
              row.problem().isPresent(),
              !row.settings().isEmpty(),
              submission.isReproduced(),
              submission.release(),
              String.join(" ", HomeworkReport.notes(row))));
    }
    for (Tournament.Failure failure : homework.failures()) {
      csv.line(CompareCsv.failed(failure, COLUMNS));
    }
  }

  public static void json(Homework homework, Writer out) throws IOException {
    JsonWriter json = ResultJson.writer(out).beginObject();
    json.name("finding").value(new HomeworkReport(homework).finding());
    json.name("reference").value(homework.reference().file());
    json.name("why").beginArray();
    for (Gap gap : homework.gap().stream().toList()) {
      json.beginObject().name("winner").value(gap.winner().name());
      json.name("loser").value(gap.loser().name());
      json.name("sentence").value(GapText.sentence(gap) + " " + GapText.rewinds(gap));
      CompareJson.purposes(gap.parts(), json.name("unit").value("seconds"));
      json.endObject();
    }
    CompareJson.failures(homework.failures(), json.endArray());
    json.name("runs").beginArray();
    for (Homework.Row row : homework.rows()) {
      ResultJson.writeFields(row.result(), json.beginObject());
      marks(row, json);
      json.endObject();
    }
    json.endArray().endObject().flush();
    out.write('\n');
  }

  private static void marks(Homework.Row row, JsonWriter json) throws IOException {
    Submission submission = row.submission();
    json.name("file").value(submission.file()).name("release").value(submission.release());
    CompareJson.rewinds(row.result(), json);
    json.name("chosenPivots").beginArray();
    for (Map.Entry<Long, List<Integer>> pivot : submission.chosenPivots().entrySet()) {
      json.beginObject().name("iteration").value(pivot.getKey());
      CompareJson.strings(
          HomeworkReport.names(submission, pivot.getValue()), json.name("variables"));
      json.endObject();
    }
    json.endArray().name("problemDiffers").value(row.problem().isPresent());
    json.name("settingsDiffer").value(!row.settings().isEmpty());
    json.name("reproduced").value(submission.isReproduced());
    CompareJson.strings(HomeworkReport.notes(row), json.name("notes"));
  }
}
