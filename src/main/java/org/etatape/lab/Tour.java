package org.etatape.lab;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.etatape.run.Cost;
import org.etatape.run.Result;
import org.etatape.run.Scenario;
import org.etatape.text.Fields;
import org.etatape.text.Figures;

/**
 * The guided walk through the scenarios. The step before each one asks what it will change, and the
 * answer is marked from the two races, so that no right answer is written down here.
 */
final class Tour {
  private static final String OPENING =
      "A computer of the 1970s is solving a planning problem. Its working notes, a file of"
          + " “factors”, are on a tape that can only be read forward. Every pivot needs them in"
          + " reverse order.\n\n";

  /** The kinds of question. Each has three choices. */
  private enum Ask {
    RIVALS_FALL,
    WHOSE_FALL,
    FEWER_REWINDS,
    SHORTER_TIME,
    HOW_MANY
  }

  private record Step(String title, String question, Ask ask) {}

  private Tour() {}

  private static Step step(Scenario scenario) {
    return switch (scenario) {
      case BARE -> new Step("One problem, two ways to use a tape", "", Ask.FEWER_REWINDS);
      case BUFFERED ->
          new Step(
              "Add buffers",
              "Next, memory holds six blocks of factors at once. What happens to the rewinds of"
                  + " backward-rewind?",
              Ask.RIVALS_FALL);
      case STANDARD ->
          new Step(
              "Keep the file short",
              "Next, both programs rewrite the file from time to time, to keep it short. Whose"
                  + " rewinds fall?",
              Ask.WHOSE_FALL);
      case COPY ->
          new Step(
              "Keep a reversed copy",
              "Next, the rival keeps a copy of the file in reverse order, and must keep it up to"
                  + " date. Who rewinds less?",
              Ask.FEWER_REWINDS);
      case BATCHED ->
          new Step(
              "Share each pass",
              "Next, one pass serves ten candidate pivots, and the rival is the usual method of the"
                  + " time, classic. Who finishes first?",
              Ask.SHORTER_TIME);
      case REVERSING ->
          new Step(
              "Read backward",
              "Next, the drives can read while the tape runs backward, and the rival uses that. Who"
                  + " rewinds less?",
              Ask.FEWER_REWINDS);
      case IN_CORE ->
          new Step(
              "Use all the memory",
              "Last, all free memory holds the problem and its factors. How many rewinds will"
                  + " forward make?",
              Ask.HOW_MANY);
    };
  }

  /** What the page can say of a scenario before it is run. */
  static Fields words(Scenario scenario) {
    Step step = step(scenario);
    return new Fields()
        .add("title", step.title)
        .add("story", (scenario == Scenario.BARE ? OPENING : "") + scenario.description())
        .add("question", step.question)
        .add("choices", choices(step.ask, scenario.rival().label()));
  }

  private static List<String> choices(Ask ask, String rival) {
    return switch (ask) {
      case RIVALS_FALL ->
          List.of(
              "They fall by half at most",
              "They fall more, but stay above forward's",
              "They fall to forward's, or below");
      case WHOSE_FALL ->
          List.of("Those of both", "Only those of " + rival, "Not those of " + rival);
      case FEWER_REWINDS, SHORTER_TIME -> List.of("forward", rival, "They are within 5%");
      case HOW_MANY -> List.of("Fewer than 10", "From 10 to 100", "More than 100");
    };
  }

  /** The right choice for a scenario's question, and the figures that show it. */
  static Fields marking(Scenario scenario, Race before, Race now) {
    long forward = rewinds(now, 0);
    long rival = rewinds(now, 1);
    long rivalBefore = rewinds(before, 1);
    Ask ask = step(scenario).ask;
    int right =
        switch (ask) {
          case RIVALS_FALL -> rival <= forward ? 2 : 2 * rival >= rivalBefore ? 0 : 1;
          case WHOSE_FALL -> rival >= rivalBefore ? 2 : forward < rewinds(before, 0) ? 0 : 1;
          case FEWER_REWINDS -> lesser(now, Cost::rewinds);
          case SHORTER_TIME -> lesser(now, Cost::elapsedSeconds);
          case HOW_MANY -> forward < 10 ? 0 : forward <= 100 ? 1 : 2;
        };
    String outcome =
        switch (ask) {
          case RIVALS_FALL -> change(before, now, 1) + ".";
          case WHOSE_FALL -> change(before, now, 1) + ", and " + change(before, now, 0) + ".";
          case FEWER_REWINDS ->
              "%s made %s, and %s made %s."
                  .formatted(
                      name(now, 0),
                      Figures.counted(forward, "rewind"),
                      name(now, 1),
                      Figures.count(rival));
          case SHORTER_TIME -> took(now, 0) + ", and " + took(now, 1) + ".";
          case HOW_MANY -> change(before, now, 0) + ".";
        };
    return new Fields().add("rightChoice", right).add("outcome", outcome);
  }

  private static int lesser(Race race, ToDoubleFunction<Cost> figure) {
    double first = figure.applyAsDouble(race.result(0).cost());
    double second = figure.applyAsDouble(race.result(1).cost());
    return Math.max(first, second) <= 1.05 * Math.min(first, second) ? 2 : first < second ? 0 : 1;
  }

  private static String change(Race before, Race now, int side) {
    return "%s went from %s to %s"
        .formatted(
            name(now, side),
            Figures.counted(rewinds(before, side), "rewind"),
            Figures.count(rewinds(now, side)));
  }

  private static String took(Race race, int side) {
    Result result = race.result(side);
    return name(race, side) + " took " + Figures.duration(result.cost().elapsedSeconds());
  }

  private static String name(Race race, int side) {
    return race.result(side).settings().method().label();
  }

  private static long rewinds(Race race, int side) {
    return race.result(side).cost().rewinds();
  }
}
