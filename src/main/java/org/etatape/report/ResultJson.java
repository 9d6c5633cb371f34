package org.etatape.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.etatape.lp.Problem;
import org.etatape.lp.Proof;
import org.etatape.lp.Relaxation;
import org.etatape.lp.Solution;
import org.etatape.lp.Status;
import org.etatape.machine.Ledger;
import org.etatape.machine.Machine;
import org.etatape.machine.MachineField;
import org.etatape.machine.Purpose;
import org.etatape.machine.Tally;
import org.etatape.run.Cost;
import org.etatape.run.Outcome;
import org.etatape.run.Result;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.jspecify.annotations.Nullable;

/** One solve as a JSON object. Scripts depend on these fields: add, but never rename or remove. */
public final class ResultJson {
  private ResultJson() {}

  /** A writer in the style of all our JSON, which lets no control character through raw. */
  public static JsonWriter writer(Writer out) {
    JsonWriter json = new JsonWriter(new EscapingWriter(out));
    json.setIndent("  ");
    return json;
  }

  public static void write(Result result, Writer out) throws IOException {
    JsonWriter json = writer(out);
    json.beginObject();
    writeFields(result, json);
    json.endObject().flush();
    out.write('\n');
  }

  /** Writes into an object that the caller opens and closes, and may add to. */
  public static void writeFields(Result result, JsonWriter json) throws IOException {
    Outcome outcome = result.outcome();
    json.name("problem").value(result.problem().name());
    json.name("method").value(result.settings().method().label());
    json.name("status").value(result.status().label());
    if (!result.status().isVerdict()) {
      json.name("message").value(result.message());
    }
    number(json.name("objective"), result.objective());
    proof(result.solution().map(Solution::proof).orElse(null), json);
    json.name("iterations").value(result.iterations());
    json.name("reinversions").value(outcome.reinversions());
    json.name("extraTransformations").value(outcome.extraTransformations());
    solution(result.problem(), result.solution().orElse(null), json);
    if (result.relaxation().isPresent()) {
      forced(result.relaxation().get(), json.name("forced"));
    }
    machine(result, json.name("machine"));
    Cost cost = result.cost();
    tape(cost, json.name("cost").beginObject());
    json.name("operations").value(cost.operations());
    json.name("peakCoreWords").value(result.peakCoreWords());
    json.name("elapsedSeconds").value(cost.elapsedSeconds()).endObject();
    json.name("drives").beginArray();
    for (Map.Entry<String, Cost> drive : result.drives().entrySet()) {
      tape(drive.getValue(), json.beginObject().name("role").value(drive.getKey()));
      json.endObject();
    }
    json.endArray();
    purposes(result.ledger(), json.name("purposes"));
  }

  private static void proof(@Nullable Proof proof, JsonWriter json) throws IOException {
    json.name("proof").value(proof == null ? null : proof.label());
    if (proof != null && !proof.fraction().isEmpty()) {
      json.name("exactObjective").value(proof.fraction());
    }
    if (proof != null && !proof.flaw().isEmpty()) {
      json.name("exactFlaw").value(proof.flaw());
    }
    if (proof != null && proof.replacesFigures()) {
      json.name("figuresReplaced").value(true);
    }
  }

  private static void solution(Problem problem, @Nullable Solution solution, JsonWriter json)
      throws IOException {
    Status status = solution == null ? null : solution.status();
    double[] ray = solution == null ? new double[0] : solution.ray();
    json.name("columns").beginArray();
    for (int j = 0; j < problem.columnCount(); j++) {
      json.beginObject().name("name").value(problem.columnName(j));
      number(json.name("value"), solution == null ? Double.NaN : solution.value(j));
      number(json.name("reducedCost"), solution == null ? Double.NaN : solution.reducedCost(j));
      if (status == Status.UNBOUNDED) {
        json.name("ray").value(ray[j]);
      }
      json.endObject();
    }
    json.endArray().name("rows").beginArray();
    for (int i = 0; i < problem.rowCount(); i++) {
      json.beginObject().name("name").value(problem.rowName(i));
      number(json.name("activity"), solution == null ? Double.NaN : solution.activity(i));
      number(json.name("dual"), solution == null ? Double.NaN : solution.dual(i));
      if (status == Status.INFEASIBLE) {
        json.name("ray").value(ray[i]);
      }
      json.endObject();
    }
    json.endArray();
  }

  private static void forced(Relaxation relaxation, JsonWriter json) throws IOException {
    Problem problem = relaxation.problem();
    json.beginObject().name("status").value(relaxation.solution().status().label());
    number(json.name("objective"), relaxation.solution().objective());
    proof(relaxation.solution().proof(), json);
    json.name("moved").beginArray();
    for (Relaxation.Move move : relaxation.moves()) {
      json.beginObject().name("kind").value(move.isRow() ? "row" : "column");
      json.name("name")
          .value(move.isRow() ? problem.rowName(move.index()) : problem.columnName(move.index()));
      json.name("limit").value(move.isUpper() ? "upper" : "lower");
      json.name("from").value(move.from()).name("to").value(move.to()).endObject();
    }
    solution(problem, relaxation.solution(), json.endArray());
    json.endObject();
  }

  private static void machine(Result result, JsonWriter json) throws IOException {
    Settings settings = result.settings();
    Machine machine = settings.effectiveMachine();
    json.beginObject().name("name").value(machine.name());
    json.name("arithmetic").value(machine.arithmetic().label());
    json.name("coreWords").value(result.coreWords());
    json.name("buffers").value(result.outcome().buffers());
    json.name("block").value(settings.get(Setting.BLOCK));
    json.name("reinvert").value(settings.get(Setting.REINVERT));
    json.name("overlap").value(settings.isOn(Setting.OVERLAP));
    json.name("options").beginArray();
    for (String word : settings.arguments()) {
      json.value(word);
    }
    json.endArray().name("edits").beginObject();
    for (Map.Entry<MachineField, String> edit : settings.machine().edits().entrySet()) {
      json.name(edit.getKey().key()).value(edit.getValue());
    }
    json.endObject().endObject();
  }

  private static void purposes(Ledger ledger, JsonWriter json) throws IOException {
    json.beginArray();
    for (Purpose purpose : Purpose.values()) {
      Tally tally = ledger.ofPurpose(purpose);
      json.beginObject().name("purpose").value(purpose.label());
      json.name("rewinds").value(tally.rewinds()).name("passes").value(tally.passes());
      json.name("operations").value(tally.operations());
      json.name("seconds").value(tally.seconds()).endObject();
    }
    json.endArray();
  }

  private static void tape(Cost cost, JsonWriter json) throws IOException {
    json.name("rewinds").value(cost.rewinds());
    json.name("passes").value(cost.passes());
    json.name("backspaces").value(cost.backspaces());
    json.name("reverseReads").value(cost.reverseReads());
    json.name("blocksRead").value(cost.blocksRead());
    json.name("blocksWritten").value(cost.blocksWritten());
    json.name("feet").value(cost.feet());
  }

  private static void number(JsonWriter json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.value(value + 0.0);
    } else {
      json.nullValue();
    }
  }
}
