package org.etatape.report.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.etatape.study.claims.ClaimResults;
import org.etatape.study.claims.Finding;
import org.etatape.study.claims.Trial;
import org.etatape.text.Figures;
import org.etatape.text.Prose;

/**
 * Each claim's verdict, with the figures that decide it. Every word that judges is chosen from
 * those figures, and a clause whose trial has none is left out.
 */
public final class Verdicts {
  private final Finding finding;

  private Verdicts(Finding finding) {
    this.finding = finding;
  }

  /**
   * When the claim is true and when false, and then the verdict, the problems that it is about, and
   * the reason.
   */
  public static String of(Finding finding, ClaimResults results) {
    if (finding.trials().isEmpty()) {
      return Cases.sentence(finding);
    }
    String word = word(finding);
    return "%s %s%s on %s: %s"
        .formatted(
            Cases.sentence(finding),
            Character.toUpperCase(word.charAt(0)),
            word.substring(1),
            ClaimsReport.problems(finding.files(), results.generated()),
            reason(finding));
  }

  private static String word(Finding finding) {
    return finding.conclusion() == Finding.Conclusion.HOLDS_ONLY_WHEN
        ? "holds in part"
        : finding.conclusion().label().replace('-', ' ');
  }

  /** The deciding figures, in one or two sentences. The first starts in lower case. */
  public static String reason(Finding finding) {
    List<String> sentences = new Verdicts(finding).sentences();
    if (sentences.isEmpty()) {
      return finding.passed()
          + " of "
          + Figures.counted(finding.trials().size(), "trial")
          + " passed.";
    }
    return sentences.get(0)
        + sentences.stream()
            .skip(1)
            .map(text -> ". " + Character.toUpperCase(text.charAt(0)) + text.substring(1))
            .collect(Collectors.joining())
        + ".";
  }

  private List<String> sentences() {
    Stream<Optional<String>> sentences =
        switch (finding.claim()) {
          case ROUND_OFF -> roundOff();
          case OPERATIONS -> operations();
          case RESTART -> restart();
          case TAPE -> tape();
          case ORDINARY_ROW -> ordinaryRow();
          case SYMMETRY -> symmetry();
          case ARTIFICIAL_OBJECTIVE -> artificialObjective();
          case DRAWBACKS -> drawbacks();
        };
    return sentences.flatMap(Optional::stream).toList();
  }

  private Stream<Optional<String>> roundOff() {
    Trial first = finding.trials().get(0);
    List<String> clear =
        finding.trials().stream().filter(Trial::holds).map(Trial::condition).toList();
    String formats =
        clear.isEmpty()
            ? "no number format gives it a clear lead"
            : clear.size() == finding.trials().size()
                ? "it has a clear lead in every number format tried"
                : "it has a clear lead only " + Prose.list(clear);
    return Stream.of(
        say(
            "errors",
            first.condition(),
            t ->
                "%s, a forward row has %s times the error of one from BTRAN, and is the more accurate %s"
                    .formatted(t.condition(), ratio(t), agreeing(t))),
        trial("errors", first.condition()).map(t -> formats));
  }

  private Stream<Optional<String>> operations() {
    List<String> rivals = new ArrayList<>();
    say(
            "against plain BTRAN",
            "",
            t -> ratio(t) + " times the operations of the paper's BTRAN, which multiplies by zeros")
        .ifPresent(rivals::add);
    say("against BTRAN", "", t -> ratio(t) + " times those of a BTRAN that skips zeros")
        .ifPresent(rivals::add);
    return Stream.of(
        joined("a forward row takes ", rivals, ", and "),
        say(
            "formulae",
            "for a column",
            t ->
                "the paper's formula for a column is right to within a factor of 2 "
                    + agreeing(t)));
  }

  private Stream<Optional<String>> restart() {
    return Stream.of(
        say("seconds", "in pivots", t -> "in a pivot that can use it, restarting " + effect(t))
            .map(
                start ->
                    start
                        + " the time"
                        + say(
                                "operations",
                                "in pivots",
                                t -> " and " + effect(t) + " the arithmetic")
                            .orElse("")),
        say("seconds", "whole solve", t -> "over a whole solve it " + effect(t) + " the time"));
  }

  private Stream<Optional<String>> tape() {
    List<String> trials = new ArrayList<>();
    List<String> otherwise = new ArrayList<>();
    boolean overlap =
        finding.trials().stream().noneMatch(t -> t.measure().when().contains("without overlap"));
    for (String rival : List.of("backward-rewind", "backward-copy")) {
      String rewinds =
          say(
                  "rewinds",
                  rival,
                  t -> " with " + ratio(t) + " times its rewinds (fewer " + agreeing(t) + ")")
              .orElse("");
      say(
              overlap ? "with overlap" : "without overlap",
              rival,
              t -> ratio(t) + " times as long as " + rival + rewinds)
          .ifPresent(trials::add);
      say(overlap ? "without overlap" : "with overlap", rival, Verdicts::ratio)
          .ifPresent(otherwise::add);
    }
    return Stream.of(
        joined("on the same pivots, the forward method takes ", trials, ", and "),
        joined(
            "if the program " + (overlap ? Cases.WAITS : Cases.GOES_ON) + ", the time ratios are ",
            otherwise,
            " and "));
  }

  private Stream<Optional<String>> ordinaryRow() {
    List<String> sparser = new ArrayList<>();
    say("nonzeros", "", t -> "has " + ratio(t) + " times the nonzeros").ifPresent(sparser::add);
    say("operations", "forward", t -> "needs " + ratio(t) + " times the arithmetic")
        .ifPresent(sparser::add);
    List<String> times = new ArrayList<>();
    say("seconds", "forward", t -> ratio(t) + " times as long by a forward pass")
        .ifPresent(times::add);
    say("seconds", "BTRAN", t -> ratio(t) + " times as long by BTRAN").ifPresent(times::add);
    return Stream.of(
        joined("beside the objective row, an ordinary row ", sparser, " and "),
        joined("with tape motion counted, it takes ", times, " and "));
  }

  private Stream<Optional<String>> symmetry() {
    List<String> arithmetic = new ArrayList<>();
    for (String shape : List.of("wide", "squarish", "tall")) {
      say(
              "operations",
              shape,
              t ->
                  ratio(t)
                      + (arithmetic.isEmpty()
                          ? " times the arithmetic of a column on " + shape + " problems"
                          : " times on " + shape + " ones"))
          .ifPresent(arithmetic::add);
    }
    return Stream.of(listed("a row needs ", arithmetic));
  }

  private Stream<Optional<String>> artificialObjective() {
    return Stream.of(
        say(
            "transformations",
            "",
            t ->
                "an artificial objective adds "
                    + percent(1 / t.ratio() - 1)
                    + " to the transformations of the first phase"),
        say(
            "seconds",
            "",
            t ->
                "with the dual first phase a whole solve takes %s times as long, and is the quicker %s"
                    .formatted(ratio(t), agreeing(t))));
  }

  private Stream<Optional<String>> drawbacks() {
    List<String> costs = new ArrayList<>();
    say(
            "seconds",
            "transposing",
            t -> "transposing takes " + percent(1 - t.ratio()) + " of the time")
        .ifPresent(costs::add);
    say("seconds", "writing", t -> "writing η′ takes " + percent(1 - t.ratio()))
        .ifPresent(costs::add);
    say(
            "words",
            "storing",
            t -> "η′ makes the factor files " + Figures.ratio(1 / t.ratio()) + " times as large")
        .ifPresent(costs::add);
    String classic =
        say("classic's seconds", "", t -> ", and " + effect(t) + " classic's").orElse("");
    return Stream.of(
        listed("", costs),
        say(
            "forward's seconds",
            "",
            t ->
                "the gain of multiple pricing is %s: it %s the forward method's time%s"
                    .formatted(
                        t.holds() ? "lost" : t.ratio() <= 0.95 ? "not lost" : "not always lost",
                        effect(t),
                        classic)));
  }

  private Optional<String> say(String measure, String condition, Function<Trial, String> words) {
    return trial(measure, condition).map(words);
  }

  /** The trials whose measure and condition contain these words, pooled. Empty with no mean. */
  private Optional<Trial> trial(String measure, String condition) {
    List<Trial> matching = Cases.matching(finding, measure, condition);
    List<Trial.Reading> readings = matching.stream().flatMap(t -> t.readings().stream()).toList();
    return matching.stream()
        .findFirst()
        .map(first -> new Trial(first.measure(), first.condition(), first.context(), readings))
        .filter(pooled -> !Double.isNaN(pooled.ratio()));
  }

  private static Optional<String> joined(String start, List<String> clauses, String between) {
    return clauses.isEmpty()
        ? Optional.empty()
        : Optional.of(start + String.join(between, clauses));
  }

  private static Optional<String> listed(String start, List<String> clauses) {
    return clauses.isEmpty() ? Optional.empty() : Optional.of(start + Prose.list(clauses));
  }

  private static String ratio(Trial trial) {
    return Figures.ratio(trial.ratio());
  }

  private static String agreeing(Trial trial) {
    return "on " + trial.agreeing() + " of " + Figures.counted(trial.readings().size(), "problem");
  }

  /** Such as "saves 11% of", to go before the thing saved. */
  private static String effect(Trial trial) {
    double ratio = trial.ratio();
    return ratio == 1
        ? "makes no difference to"
        : ratio < 1 ? "saves " + percent(1 - ratio) + " of" : "adds " + percent(ratio - 1) + " to";
  }

  private static String percent(double share) {
    return share > 0 && share < 0.0005
        ? "under 0.1%"
        : Figures.fixed(100 * share, share > 0 && share < 0.0995 ? 1 : 0) + "%";
  }
}
