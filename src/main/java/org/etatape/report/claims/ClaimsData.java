package org.etatape.report.claims;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.etatape.report.ResultJson;
import org.etatape.report.compare.CompareJson;
import org.etatape.study.claims.ClaimResults;
import org.etatape.study.claims.Finding;
import org.etatape.study.claims.Trial;
import org.etatape.text.Csv;

/** The verdicts for programs. Scripts depend on these fields: add, but never rename or remove. */
public final class ClaimsData {
  private ClaimsData() {}

  /** A line for each problem in each trial. */
  public static void csv(ClaimResults results, Writer out) throws IOException {
    Csv csv = new Csv(out);
    csv.line(
        List.of(
            "claim",
            "verdict",
            "measure",
            "condition",
            "passes",
            "file",
            "firstName",
            "first",
            "secondName",
            "second"));
    for (Finding finding : results.findings()) {
      for (Trial trial : finding.trials()) {
        for (Trial.Reading reading : trial.readings()) {
          csv.line(
              List.of(
                  finding.claim().number(),
                  finding.conclusion().label(),
                  trial.measure().when(),
                  trial.condition(),
                  trial.holds(),
                  reading.file(),
                  trial.measure().first(),
                  reading.first(),
                  trial.measure().second(),
                  reading.second()));
        }
      }
    }
  }

  public static void json(ClaimResults results, Writer out) throws IOException {
    JsonWriter json = ResultJson.writer(out).beginObject();
    json.name("finding").value(new ClaimsReport(results).headline());
    json.name("claims").beginArray();
    for (Finding finding : results.findings()) {
      json.beginObject().name("number").value(finding.claim().number());
      json.name("statement").value(finding.claim().statement());
      json.name("verdict").value(finding.conclusion().label());
      json.name("sentence").value(Verdicts.of(finding, results));
      json.name("trials").beginArray();
      for (Trial trial : finding.trials()) {
        trial(trial, json);
      }
      CompareJson.strings(finding.silent(), json.endArray().name("withoutFigures"));
      CompareJson.strings(finding.files(), json.name("problems"));
      CompareJson.strings(finding.supporting(), json.name("supporting"));
      json.endObject();
    }
    CompareJson.failures(results.failures(), json.endArray());
    json.endObject().flush();
    out.write('\n');
  }

  private static void trial(Trial trial, JsonWriter json) throws IOException {
    json.beginObject().name("measure").value(trial.measure().when());
    json.name("condition").value(trial.condition());
    json.name("expected").value(trial.measure().expectation().wording());
    CompareJson.number(
        json.name("firstName").value(trial.measure().first()).name("first"), trial.first());
    CompareJson.number(
        json.name("secondName").value(trial.measure().second()).name("second"), trial.second());
    CompareJson.number(json.name("ratio"), trial.ratio());
    json.name("problems").value(trial.readings().size());
    json.name("agreeing").value(trial.agreeing());
    json.name("passes").value(trial.holds()).endObject();
  }
}
