package org.etatape.report.sweep;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.etatape.report.ResultJson;
import org.etatape.report.compare.CompareCsv;
import org.etatape.report.compare.CompareJson;
import org.etatape.run.Method;
import org.etatape.study.Comparison;
import org.etatape.study.sweep.Sweep;

/** A sweep for programs. Scripts depend on these fields: add, but never rename or remove. */
public final class SweepData {
  private SweepData() {}

  public static void csv(Sweep sweep, Writer out) throws IOException {
    CompareCsv csv = new CompareCsv(out, List.of("parameter", "value"));
    for (Sweep.Stop stop : sweep.stops()) {
      for (Comparison comparison : stop.comparisons()) {
        csv.add(List.of(sweep.parameter().label(), stop.value()), comparison);
      }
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
      json.name("methods").beginArray();
      for (Method method : methods) {
        json.beginObject().name("method").value(method.label());
        CompareJson.number(json.name("elapsedSeconds"), stop.seconds(method));
        CompareJson.number(json.name("rewinds"), stop.rewinds(method));
        json.endObject();
      }
      json.endArray().endObject();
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
