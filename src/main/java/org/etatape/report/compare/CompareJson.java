package org.etatape.report.compare;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.etatape.machine.Ability;
import org.etatape.report.ResultJson;
import org.etatape.run.Contest;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.study.Comparison;
import org.etatape.study.Gap;
import org.etatape.study.Standing;
import org.etatape.study.Tournament;

/** A comparison as JSON. Scripts depend on these fields: add, but never rename or remove. */
public final class CompareJson {
  private CompareJson() {}

  public static void write(Tournament tournament, Writer out) throws IOException {
    JsonWriter json = ResultJson.writer(out).beginObject();
    json.name("finding").value(Headline.of(tournament));
    json.name("baseline").value(tournament.rules().baseline().label());
    json.name("tuned").value(tournament.rules().tuner().isPresent());
    json.name("summary").beginArray();
    for (Standing standing : tournament.standings()) {
      json.beginObject().name("method").value(standing.method().label());
      json.name("compared").value(standing.time().count());
      number(json.name("timeRatio"), standing.time().mean());
      number(json.name("rewindRatio"), standing.rewinds().mean());
      json.name("won").value(standing.time().below());
      json.name("tied").value(standing.time().ties());
      json.name("lost").value(standing.time().above());
      json.name("fastest").value(standing.fastest()).endObject();
    }
    json.endArray();
    why(tournament, json.name("why"));
    failures(tournament.failures(), json);
    json.name("runs").beginArray();
    for (Comparison comparison : tournament.comparisons()) {
      for (Contest.Entry entry : comparison.entries()) {
        ResultJson.writeFields(entry.result(), json.beginObject());
        terms(comparison, entry, json);
        json.endObject();
      }
    }
    json.endArray().endObject().flush();
    out.write('\n');
  }

  /** An account for each rival that the finding names. */
  private static void why(Tournament tournament, JsonWriter json) throws IOException {
    WhyItWon why = new WhyItWon(tournament);
    Method baseline = tournament.rules().baseline();
    boolean single = tournament.comparisons().size() == 1;
    json.beginArray();
    for (Method rival : why.rivals()) {
      Method winner = why.winner(rival);
      json.beginObject().name("winner").value(winner.label());
      json.name("loser").value((winner == baseline ? rival : baseline).label());
      json.name("sentence").value(why.sentence(rival));
      json.name("unit").value(single ? "seconds" : "percent-of-baseline");
      purposes(
          single
              ? WhyItWon.gap(tournament.comparisons().get(0), rival).parts()
              : why.breakdown(rival).againstBaseline(),
          json);
      json.endObject();
    }
    json.endArray();
  }

  /** The field that lists every purpose, and marks those that decided. */
  public static void purposes(List<Gap.Part> parts, JsonWriter json) throws IOException {
    List<Gap.Part> deciding = Gap.deciding(parts);
    json.name("purposes").beginArray();
    for (Gap.Part part : parts) {
      json.beginObject().name("purpose").value(part.purpose().label());
      json.name("winner").value(part.winner()).name("loser").value(part.loser());
      json.name("deciding").value(deciding.contains(part)).endObject();
    }
    json.endArray();
  }

  /** The fields that a run has only as part of a contest. */
  private static void terms(Comparison comparison, Contest.Entry entry, JsonWriter json)
      throws IOException {
    json.name("file").value(comparison.file());
    json.name("leader").value(entry.leader().map(Method::label).orElse(null));
    json.name("ability").value(key(entry.ability()));
    json.name("abilityAdded").value(entry.abilityAdded());
    number(json.name("timeRatio"), comparison.timeRatio(entry.method()));
    number(json.name("rewindRatio"), comparison.rewindRatio(entry.method()));
    rewinds(entry.result(), json);
    if (comparison.rules().tuner().isPresent()) {
      strings(TunedChoices.arguments(entry.result()), json.name("repeat"));
    }
  }

  /** The fields that split a run's rewinds by kind of tape. */
  public static void rewinds(Result result, JsonWriter json) throws IOException {
    Gap.Side side = Gap.Side.of(result);
    json.name("factorRewinds").value(side.factorRewinds());
    json.name("sourceRewinds").value(side.sourceRewinds());
  }

  /** The field that lists the files that failed. */
  public static void failures(List<Tournament.Failure> failures, JsonWriter json)
      throws IOException {
    json.name("failures").beginArray();
    for (Tournament.Failure failure : failures) {
      json.beginObject().name("file").value(failure.file());
      json.name("message").value(failure.message()).endObject();
    }
    json.endArray();
  }

  public static void strings(List<String> strings, JsonWriter json) throws IOException {
    json.beginArray();
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
  }

  /** Writes null for a figure that does not exist. */
  public static void number(JsonWriter json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.value(value);
    } else {
      json.nullValue();
    }
  }

  static String key(Ability ability) {
    return ability.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
