package org.etatape.report.sweep;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.etatape.report.ResultJson;
import org.etatape.report.compare.CompareCsv;
import org.etatape.report.compare.CompareJson;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.study.Comparison;
import org.etatape.study.Tournament;
import org.etatape.study.sweep.Sweep;
import org.etatape.study.sweep.SweepMap;
import org.etatape.study.sweep.SweptProblems;
import org.etatape.study.sweep.UserFiles;

/** A sweep for programs. Scripts depend on these fields: add, but never rename or remove. */
public final class SweepData {
  private SweepData() {}

  public static void csv(Sweep sweep, Writer out) throws IOException {
    CompareCsv csv = new CompareCsv(out, List.of("parameter", "value"));
    String parameter = sweep.parameter().label();
    for (Sweep.Stop stop : sweep.stops()) {
      for (Comparison comparison : stop.comparisons()) {
        csv.add(List.of(parameter, stop.value()), comparison);
      }
    }
    for (Tournament.Failure failure : UserFiles.failuresOf(sweep.subject())) {
      csv.add(List.of(parameter, ""), failure);
    }
  }

  public static void csv(SweepMap map, Writer out) throws IOException {
    CompareCsv csv = new CompareCsv(out, List.of("parameter", "value", "against", "againstValue"));
    String across = map.across().label();
    String up = map.up().label();
    for (SweepMap.Row row : map.rows()) {
      for (Sweep.Stop stop : row.stops()) {
        for (Comparison comparison : stop.comparisons()) {
          csv.add(List.of(across, stop.value(), up, row.value()), comparison);
        }
      }
    }
    for (Tournament.Failure failure : UserFiles.failuresOf(map.subject())) {
      csv.add(List.of(across, "", up, ""), failure);
    }
  }

  public static void json(Sweep sweep, Writer out) throws IOException {
    List<Method> methods = sweep.rules().byDrive();
    JsonWriter json = ResultJson.writer(out).beginObject();
    json.name("finding").value(new SweepReport(sweep).finding());
    json.name("parameter").value(sweep.parameter().label());
    changes(sweep.reigns(methods), json.name("changes"));
    changes(sweep.reigns(sweep.levelMethods()), json.name("levelChanges"));
    json.name("points").beginArray();
    for (Sweep.Stop stop : sweep.stops()) {
      json.beginObject().name("value").value(stop.value());
      labels(stop.winners(methods), json.name("winners"));
      labels(stop.winners(sweep.levelMethods()), json.name("levelWinners"));
      figures(stop, methods, json);
      json.endObject();
    }
    json.endArray();
    finish(sweep.subject(), json, out);
  }

  public static void json(SweepMap map, Writer out) throws IOException {
    List<Method> methods = map.rules().byDrive();
    JsonWriter json = ResultJson.writer(out).beginObject();
    json.name("finding").value(new MapReport(map).finding());
    json.name("parameter").value(map.across().label());
    json.name("against").value(map.up().label());
    labels(map.contenders(), json.name("contenders"));
    json.name("points").beginArray();
    for (SweepMap.Row row : map.rows()) {
      for (Sweep.Stop stop : row.stops()) {
        json.beginObject().name("value").value(stop.value());
        json.name("againstValue").value(row.value());
        labels(stop.winners(methods), json.name("winners"));
        CompareJson.number(json.name("margin"), stop.margin(methods));
        labels(stop.winners(map.contenders()), json.name("contenderWinners"));
        CompareJson.number(json.name("contenderMargin"), stop.margin(map.contenders()));
        figures(stop, methods, json);
        json.endObject();
      }
    }
    json.endArray();
    finish(map.subject(), json, out);
  }

  /** Each method's means, and the options that repeat its run on each problem. */
  private static void figures(Sweep.Stop stop, List<Method> methods, JsonWriter json)
      throws IOException {
    json.name("methods").beginArray();
    for (Method method : methods) {
      json.beginObject().name("method").value(method.label());
      CompareJson.number(json.name("elapsedSeconds"), stop.seconds(method));
      CompareJson.number(json.name("rewinds"), stop.rewinds(method));
      json.name("runs").beginArray();
      for (Comparison comparison : stop.comparisons()) {
        Result result = comparison.result(method);
        json.beginObject().name("file").value(comparison.file());
        json.name("coreWords").value(result.coreWords());
        json.name("peakCoreWords").value(result.peakCoreWords());
        json.name("options").beginArray();
        for (String word : result.settings().arguments()) {
          json.value(word);
        }
        json.endArray().endObject();
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private static void finish(SweptProblems subject, JsonWriter json, Writer out)
      throws IOException {
    json.name("failures").beginArray();
    for (Tournament.Failure failure : UserFiles.failuresOf(subject)) {
      json.beginObject().name("file").value(failure.file());
      json.name("message").value(failure.message()).endObject();
    }
    json.endArray().endObject().flush();
    out.write('\n');
  }

  private static void changes(List<Sweep.Reign> reigns, JsonWriter json) throws IOException {
    json.beginArray();
    for (int i = 1; i < reigns.size(); i++) {
      json.beginObject().name("after").value(reigns.get(i - 1).last());
      json.name("at").value(reigns.get(i).first());
      labels(reigns.get(i - 1).winners(), json.name("from"));
      labels(reigns.get(i).winners(), json.name("to"));
      json.endObject();
    }
    json.endArray();
  }

  private static void labels(List<Method> methods, JsonWriter json) throws IOException {
    json.beginArray();
    for (Method method : methods) {
      json.value(method.label());
    }
    json.endArray();
  }
}
