package org.etatape.report.claims;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.etatape.study.claims.Finding;
import org.etatape.study.claims.Trial;
import org.etatape.text.Prose;

/**
 * The sentence that says when a claim is true and when it is false. Each claim's cases are named
 * here, and their trials decide on which side each one stands.
 */
public final class Cases {
  /** What the sentence means by its two words. */
  public static final String KEY =
      "\"True\" means that the figures are as the paper expects on average, by 5% or more where it"
          + " expects a gain, and on two problems in three. Anything less is \"false\".";

  static final String WAITS = "waits for every rewind";
  static final String GOES_ON = "goes on working during a rewind";

  /**
   * One case. Its start and end make a clause that can follow "when", and cases on the same side
   * share their start.
   */
  private record Case(String start, String end, List<Trial> trials) {}

  private final Finding finding;

  private Cases(Finding finding) {
    this.finding = finding;
  }

  public static String sentence(Finding finding) {
    if (finding.trials().isEmpty()) {
      return "Not tested: no problem gave figures for it.";
    }
    List<Case> cases = new Cases(finding).cases();
    return "True " + side(cases, true) + ", false " + side(cases, false) + ".";
  }

  /** The trials and context whose measure and condition contain these words. */
  static List<Trial> matching(Finding finding, String measure, String condition) {
    return finding.measured().stream()
        .filter(t -> t.measure().when().contains(measure) && t.condition().contains(condition))
        .toList();
  }

  private List<Case> cases() {
    return switch (finding.claim()) {
      case ROUND_OFF ->
          finding.trials().stream()
              .map(t -> new Case("numbers are in", t.condition().substring(3), List.of(t)))
              .toList();
      case OPERATIONS ->
          List.of(
              of("BTRAN", "multiplies by zeros as the paper assumes", "against plain BTRAN", ""),
              of("BTRAN", "skips zeros", "against BTRAN", ""));
      case RESTART ->
          List.of(
              of("we count", "the time of a pivot that can restart", "seconds", "in pivots"),
              of("we count", "the arithmetic of such a pivot", "operations", "in pivots"),
              of("we count", "a whole solve", "", "whole solve"));
      case TAPE -> tape();
      case ORDINARY_ROW ->
          List.of(
              of("we count", "nonzeros", "nonzeros", ""),
              of("we count", "arithmetic", "operations", ""),
              of("we count", "time with tape motion", "seconds", ""));
      case SYMMETRY ->
          List.of(
              of("a problem has", "about as many columns as rows", "operations", "squarish"),
              of("a problem has", "many more columns than rows", "operations", "wide"),
              of("a problem has", "many more rows than columns", "operations", "tall"));
      case ARTIFICIAL_OBJECTIVE ->
          List.of(
              of("we count", "the transformations of the first phase", "transformations", ""),
              of("we count", "the time of a whole solve", "seconds", ""));
      case DRAWBACKS ->
          List.of(
              of("the drawback meant is", "transposing", "seconds", "transposing"),
              of("the drawback meant is", "writing η′", "seconds", "writing"),
              of("the drawback meant is", "storing η′", "words", "storing"),
              of("the drawback meant is", "losing multiple pricing", "forward's seconds", ""));
    };
  }

  private List<Case> tape() {
    List<Trial> rewinding = matching(finding, "", "backward-rewind");
    List<Trial> copying = matching(finding, "", "backward-copy");
    List<Trial> otherTiming = new ArrayList<>(rewinding);
    otherTiming.addAll(copying);
    otherTiming.retainAll(finding.context());
    boolean waits = otherTiming.stream().anyMatch(t -> t.measure().when().contains("without"));
    return List.of(
        new Case("BTRAN rewinds", "for its factors", trialsAmong(rewinding)),
        new Case("BTRAN keeps", "a reversed copy", trialsAmong(copying)),
        new Case("the program", waits ? WAITS : GOES_ON, otherTiming));
  }

  private static List<Trial> trialsAmong(List<Trial> measured) {
    return measured.stream().filter(trial -> !trial.context()).toList();
  }

  private Case of(String start, String end, String measure, String condition) {
    return new Case(start, end, matching(finding, measure, condition));
  }

  /** A case whose trials disagree stands on both sides, and names those that put it there. */
  private static String side(List<Case> cases, boolean holds) {
    Map<String, List<String>> ends = new LinkedHashMap<>();
    for (Case one : cases) {
      List<Trial> here = one.trials.stream().filter(trial -> trial.holds() == holds).toList();
      if (!here.isEmpty()) {
        String which = here.size() == one.trials.size() ? "" : " " + apart(here, one);
        ends.computeIfAbsent(one.start, start -> new ArrayList<>()).add(one.end + which);
      }
    }
    List<String> clauses = new ArrayList<>();
    ends.forEach((start, its) -> clauses.add("when " + start + " " + either(its)));
    return clauses.isEmpty() ? "in no case that was tried" : either(clauses);
  }

  /** What tells some trials of a case from the rest: what they count, or else their condition. */
  private static String apart(List<Trial> some, Case one) {
    if (one.trials.stream().map(Trial::measure).distinct().count() == 1) {
      return "(" + Prose.list(some.stream().map(Trial::condition).toList()) + ")";
    }
    return "and we count "
        + either(some.stream().map(trial -> trial.measure().when().split(" ", 2)[0]).toList());
  }

  private static String either(List<String> items) {
    int last = items.size() - 1;
    return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " or ") + items.get(last);
  }
}
