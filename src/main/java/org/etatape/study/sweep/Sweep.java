package org.etatape.study.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.run.Cost;
import org.etatape.run.Method;
import org.etatape.study.Comparison;
import org.etatape.study.Ratios;
import org.etatape.study.Rules;
import org.etatape.study.Workers;

/** One contest for each value of a parameter, and where the winner changes. */
public record Sweep(Parameter parameter, Rules rules, List<Stop> stops) {
  /** The contest at one value, on one problem or several. */
  public record Stop(String value, List<Comparison> comparisons) {
    /** The geometric mean over the problems, or NaN unless the method finished every one. */
    public double seconds(Method method) {
      return mean(method, Cost::elapsedSeconds);
    }

    public double rewinds(Method method) {
      return mean(method, Cost::rewinds);
    }

    /** The quickest of these methods: several if they tie, and none if none finished. */
    public List<Method> winners(List<Method> methods) {
      double least =
          methods.stream()
              .mapToDouble(this::seconds)
              .filter(Double::isFinite)
              .min()
              .orElse(Double.NaN);
      return methods.stream().filter(method -> seconds(method) == least).toList();
    }

    private double mean(Method method, ToDoubleFunction<Cost> figure) {
      boolean finished = comparisons.stream().allMatch(c -> c.finished(method));
      return finished
          ? Ratios.of(comparisons, c -> figure.applyAsDouble(c.result(method).cost())).mean()
          : Double.NaN;
    }
  }

  /**
   * Consecutive values, from the first to the last, at each of which these methods won.
   *
   * @param shared whether another method tied with them at some of the values
   */
  public record Reign(String first, String last, List<Method> winners, boolean shared) {}

  private record Job(String file, Problem problem, Rules rules) {}

  /** Varies the machine or the run, on the user's problems by their file names. */
  public static Sweep over(
      Map<String, Problem> problems,
      Parameter parameter,
      List<String> values,
      Rules rules,
      Workers workers) {
    if (parameter.shapesProblem()) {
      throw new IllegalArgumentException(parameter.label() + " needs a generated problem");
    }
    Map<String, Map<String, Problem>> problemsAt = new LinkedHashMap<>();
    values.forEach(value -> problemsAt.put(value, problems));
    return run(problemsAt, parameter, rules, workers);
  }

  /** Varies anything, on a generated problem. */
  public static Sweep over(
      Recipe recipe, Parameter parameter, List<String> values, Rules rules, Workers workers) {
    Map<String, Map<String, Problem>> problemsAt = new LinkedHashMap<>();
    for (String value : values) {
      Problem problem = parameter.apply(recipe, value).make();
      problemsAt.putIfAbsent(parameter.attained(value, problem), Map.of(problem.name(), problem));
    }
    return run(problemsAt, parameter, rules, workers);
  }

  public List<String> values() {
    return stops.stream().map(Stop::value).toList();
  }

  /** Whether some of the figures are those of runs that an iteration limit cut short. */
  public boolean isCutShort() {
    return stops.stream()
        .flatMap(stop -> stop.comparisons.stream())
        .anyMatch(c -> c.result(rules.baseline()).status() == Status.ITERATION_LIMIT);
  }

  /** Whether there are several values, and every method has the same time at each. */
  public boolean isFlat() {
    return stops.size() > 1
        && rules.methods().stream()
            .allMatch(m -> stops.stream().allMatch(s -> s.seconds(m) == stops.get(0).seconds(m)));
  }

  /** The methods on the same terms as the baseline. */
  public List<Method> levelMethods() {
    return rules.byDrive().stream().filter(rules::isLevel).toList();
  }

  /** Who won among these methods, in the order of the values. A tie does not end a reign. */
  public List<Reign> reigns(List<Method> methods) {
    List<Reign> reigns = new ArrayList<>();
    for (Stop stop : stops) {
      List<Method> winners = stop.winners(methods);
      Reign current = reigns.isEmpty() ? null : reigns.get(reigns.size() - 1);
      if (current != null
          && (current.winners.equals(winners) || !Collections.disjoint(current.winners, winners))) {
        List<Method> still = current.winners.stream().filter(winners::contains).toList();
        boolean shared = current.shared || !current.winners.equals(winners);
        reigns.set(reigns.size() - 1, new Reign(current.first, stop.value, still, shared));
      } else {
        reigns.add(new Reign(stop.value, stop.value, winners, false));
      }
    }
    return reigns;
  }

  /** Every value is checked, and every problem made, before anything runs. */
  private static Sweep run(
      Map<String, Map<String, Problem>> problemsAt,
      Parameter parameter,
      Rules rules,
      Workers workers) {
    List<String> values = List.copyOf(problemsAt.keySet());
    List<Job> jobs = new ArrayList<>();
    problemsAt.forEach(
        (value, problems) -> {
          Rules varied = rules.with(parameter.apply(rules.settings(), value));
          problems.forEach((file, problem) -> jobs.add(new Job(file, problem, varied)));
        });
    List<Comparison> done =
        workers.map(jobs, job -> Comparison.run(job.file, job.problem, job.rules));
    int each = done.size() / values.size();
    List<Stop> stops =
        IntStream.range(0, values.size())
            .mapToObj(i -> new Stop(values.get(i), done.subList(i * each, (i + 1) * each)))
            .toList();
    return new Sweep(parameter, rules, stops);
  }
}
