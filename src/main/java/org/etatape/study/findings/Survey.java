package org.etatape.study.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.etatape.format.NetlibProblem;
import org.etatape.lp.Problem;
import org.etatape.run.Contest;
import org.etatape.run.Method;
import org.etatape.run.Result;
import org.etatape.run.Settings;
import org.etatape.study.Comparison;
import org.etatape.study.Rules;
import org.etatape.study.Tournament;
import org.etatape.study.claims.Claim;
import org.etatape.study.claims.ClaimResults;
import org.etatape.study.parallel.Workers;
import org.etatape.study.sweep.SweepMap;

/**
 * Every run behind the findings. Problems go by their Netlib names, so the figures do not depend on
 * where the files lie.
 */
public record Survey(
    List<NetlibProblem> problems,
    Map<Experiment, Tournament> contests,
    ClaimResults claims,
    Optional<DrawnMap> map) {

  /**
   * A map, and what it was made from.
   *
   * @param onTape the same with the matrix kept on tape, as the paper assumes
   */
  public record DrawnMap(ShapeMap plan, SweepMap cells, SweepMap onTape) {}

  /** A run that did not give the published answer. */
  public record Miss(Experiment experiment, NetlibProblem problem, Result result) {}

  /**
   * Makes all the runs.
   *
   * @param workers gives those for a stage of the work, which it is told the name of
   */
  public static Survey run(
      Map<NetlibProblem, Problem> problems,
      Optional<ShapeMap> plan,
      Function<String, Workers> workers) {
    Map<String, Problem> named = new LinkedHashMap<>();
    problems.forEach((known, problem) -> named.put(known.name(), problem));
    List<String> names = List.copyOf(named.keySet());
    Function<String, Problem> read = name -> Objects.requireNonNull(named.get(name));
    Map<Experiment, Tournament> contests = new EnumMap<>(Experiment.class);
    Map<String, Long> work = new HashMap<>();
    named.forEach((name, problem) -> work.put(name, (long) problem.entryCount()));
    for (Experiment experiment : Experiment.values()) {
      Tournament done =
          contest(experiment.rules(), names, work, read, workers.apply(experiment.label()));
      done.comparisons()
          .forEach(c -> work.put(c.file(), c.result(Method.FORWARD).cost().operations()));
      contests.put(experiment, done);
    }
    ClaimResults claims =
        ClaimResults.on(
            names, read, List.of(Claim.values()), Settings.standard(), workers.apply("claims"));
    Optional<DrawnMap> map =
        plan.map(
            given ->
                new DrawnMap(
                    given,
                    given.run(false, workers.apply("map")),
                    given.run(true, workers.apply("second map"))));
    return new Survey(List.copyOf(problems.keySet()), contests, claims, map);
  }

  public Tournament contest(Experiment experiment) {
    return Objects.requireNonNull(contests.get(experiment));
  }

  /** The runs of the contests that reached no verdict, or another than the published one. */
  public List<Miss> misses() {
    List<Miss> misses = new ArrayList<>();
    for (Experiment experiment : Experiment.values()) {
      for (Comparison comparison : contest(experiment).comparisons()) {
        NetlibProblem known =
            problems.stream()
                .filter(p -> p.name().equals(comparison.file()))
                .findFirst()
                .orElseThrow();
        for (Contest.Entry entry : comparison.entries()) {
          if (!known.isMetBy(entry.result().status(), entry.result().objective())) {
            misses.add(new Miss(experiment, known, entry.result()));
          }
        }
      }
    }
    return misses;
  }

  /** The problems on which a contest or the claims broke down altogether. */
  public List<Tournament.Failure> failures() {
    List<Tournament.Failure> failures = new ArrayList<>();
    contests.values().forEach(contest -> failures.addAll(contest.failures()));
    failures.addAll(claims.failures());
    return failures;
  }

  /** The problems with the most work start first, so that none is left to run alone at the end. */
  private static Tournament contest(
      Rules rules,
      List<String> names,
      Map<String, Long> work,
      Function<String, Problem> read,
      Workers workers) {
    List<String> bySize =
        names.stream()
            .sorted(Comparator.comparingLong(name -> -work.getOrDefault(name, 0L)))
            .toList();
    Tournament done =
        Tournament.run(
            bySize, rules, workers, name -> Comparison.run(name, read.apply(name), rules));
    List<Comparison> inOrder =
        done.comparisons().stream()
            .sorted(Comparator.comparingInt(c -> names.indexOf(c.file())))
            .toList();
    return new Tournament(rules, inOrder, done.failures());
  }
}
