package org.etatape.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.etatape.lp.Inspection;
import org.etatape.lp.Problem;
import org.etatape.run.Requirements;
import org.etatape.run.Settings;

/** What {@code check} finds, as JSON. Scripts depend on these fields: add, but never rename. */
public final class InspectionJson {
  private InspectionJson() {}

  public static void write(Inspection inspection, Requirements needs, Settings settings, Writer out)
      throws IOException {
    Problem problem = inspection.problem();
    JsonWriter json = ResultJson.writer(out).beginObject();
    json.name("problem").value(problem.name());
    json.name("sense").value(problem.maximize() ? "maximize" : "minimize");
    json.name("constant").value(problem.constant());
    json.name("rowCount").value(problem.rowCount());
    json.name("columnCount").value(problem.columnCount());
    json.name("nonzeros").value(problem.entryCount());
    json.name("density").value(inspection.density());
    json.name("longestRow").value(inspection.longestRowLength());
    json.name("longestColumn").value(inspection.longestColumnLength());
    kinds(inspection.rowKinds(), json.name("rowKinds"));
    kinds(inspection.columnKinds(), json.name("columnKinds"));
    json.name("ranges").beginObject();
    range(inspection.coefficientRange(), json.name("coefficients"));
    range(inspection.costRange(), json.name("costs"));
    range(inspection.rowLimitRange(), json.name("rowLimits"));
    range(inspection.boundRange(), json.name("bounds"));
    json.endObject();
    findings(inspection, json);
    needs(needs, settings, json.name("needs"));
    json.endObject().flush();
    out.write('\n');
  }

  private static void kinds(Inspection.Kinds kinds, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("lowerOnly").value(kinds.lowerOnly());
    json.name("upperOnly").value(kinds.upperOnly());
    json.name("both").value(kinds.both());
    json.name("fixed").value(kinds.fixed());
    json.name("free").value(kinds.free()).endObject();
  }

  private static void range(Optional<Inspection.Range> range, JsonWriter json) throws IOException {
    if (range.isEmpty()) {
      json.nullValue();
    } else {
      json.beginObject().name("smallest").value(range.get().smallest());
      json.name("largest").value(range.get().largest()).endObject();
    }
  }

  private static void findings(Inspection inspection, JsonWriter json) throws IOException {
    Problem problem = inspection.problem();
    json.name("plainlyInfeasible").value(inspection.plainlyInfeasible());
    json.name("impossibleRows").beginArray();
    for (Inspection.Impossible row : inspection.impossibleRows()) {
      json.beginObject().name("name").value(problem.rowName(row.row()));
      json.name("limit").value(row.limit()).name("reach").value(row.reach()).endObject();
    }
    json.endArray();
    names(inspection.crossedRows(), problem::rowName, json.name("crossedRows"));
    names(inspection.crossedColumns(), problem::columnName, json.name("crossedColumns"));
    json.name("duplicateRows").beginArray();
    for (Inspection.Duplicate row : inspection.duplicateRows()) {
      json.beginObject().name("name").value(problem.rowName(row.row()));
      json.name("original").value(problem.rowName(row.original()));
      json.name("factor").value(row.factor());
      json.name("contradicts").value(row.contradicts()).endObject();
    }
    json.endArray();
    names(inspection.emptyRows(), problem::rowName, json.name("emptyRows"));
    names(inspection.emptyColumns(), problem::columnName, json.name("emptyColumns"));
  }

  private static void names(List<Integer> numbers, IntFunction<String> name, JsonWriter json)
      throws IOException {
    json.beginArray();
    for (int number : numbers) {
      json.value(name.apply(number));
    }
    json.endArray();
  }

  private static void needs(Requirements needs, Settings settings, JsonWriter json)
      throws IOException {
    json.beginObject();
    json.name("method").value(settings.method().label());
    json.name("machine").value(settings.effectiveMachine().name());
    json.name("coreWords").value(needs.coreWords());
    json.name("coreMap").beginObject();
    for (Map.Entry<String, Long> area : needs.coreMap().entrySet()) {
      json.name(area.getKey()).value(area.getValue());
    }
    json.endObject().name("tapes").beginArray();
    for (Requirements.Tape tape : needs.tapes()) {
      json.beginObject().name("role").value(tape.role());
      json.name("blocks").value(tape.blocks());
      json.name("feet").value(tape.feet());
      json.name("fitsOnReel").value(tape.fitsOnReel()).endObject();
    }
    json.endArray().endObject();
  }
}
