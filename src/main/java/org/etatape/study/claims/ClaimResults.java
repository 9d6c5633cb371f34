package org.etatape.study.claims;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.etatape.lp.Problem;
import org.etatape.machine.CoreExhausted;
import org.etatape.machine.Overflow;
import org.etatape.machine.TapeFault;
import org.etatape.run.Settings;
import org.etatape.study.Workers;
import org.etatape.study.generate.Family;
import org.etatape.study.generate.Generator;

/**
 * The findings on some of the claims.
 *
 * @param generated whether the problems were the built-in ones
 */
public record ClaimResults(
    Settings settings, int problems, boolean generated, List<Finding> findings) {
  private static final long SEED = 1;

  private record Job(Subject subject, List<Claim> claims) {}

  /** Tests the claims on the user's problems, which are given by their file names. */
  public static ClaimResults on(
      Map<String, Problem> problems, List<Claim> claims, Settings settings, Workers workers) {
    List<Job> jobs = new ArrayList<>();
    problems.forEach(
        (file, problem) -> jobs.add(new Job(new Subject(file, problem, settings), claims)));
    return new ClaimResults(settings, jobs.size(), false, run(jobs, claims, workers));
  }

  /**
   * Tests them on each family in three shapes, and the operation counts on a range of densities.
   */
  public static ClaimResults onGenerated(List<Claim> claims, Settings settings, Workers workers) {
    List<Job> jobs = new ArrayList<>();
    List<Claim> general = claims.stream().filter(claim -> claim != Claim.OPERATIONS).toList();
    if (!general.isEmpty()) {
      for (Family family : Family.values()) {
        for (int[] size : new int[][] {{180, 90}, {140, 180}, {70, 420}}) {
          Problem problem =
              Generator.generate(family, size[0], size[1], family.usualDensity(), SEED);
          jobs.add(new Job(new Subject(problem.name(), problem, settings), general));
        }
      }
    }
    if (claims.contains(Claim.OPERATIONS)) {
      for (double density : new double[] {0.008, 0.01, 0.012, 0.014, 0.017, 0.02, 0.03, 0.1, 1}) {
        for (int columns : new int[] {150, 450}) {
          Problem problem = Generator.generate(Family.RANDOM, 150, columns, density, SEED);
          Subject subject = new Subject(problem.name() + "-d" + density, problem, settings);
          jobs.add(new Job(subject, List.of(Claim.OPERATIONS)));
        }
      }
    }
    return new ClaimResults(settings, jobs.size(), true, run(jobs, claims, workers));
  }

  private static List<Finding> run(List<Job> jobs, List<Claim> claims, Workers workers) {
    List<Map<Claim, Measurements>> done = workers.map(jobs, ClaimResults::examine);
    List<Finding> findings = new ArrayList<>();
    for (Claim claim : claims) {
      List<Measurements> all =
          done.stream().map(byClaim -> byClaim.get(claim)).filter(Objects::nonNull).toList();
      List<String> silent =
          all.stream().filter(Measurements::isEmpty).map(Measurements::file).toList();
      findings.add(new Finding(claim, Measurements.trials(all), Measurements.curves(all), silent));
    }
    return findings;
  }

  private static Map<Claim, Measurements> examine(Job job) {
    Map<Claim, Measurements> all = new EnumMap<>(Claim.class);
    for (Claim claim : job.claims) {
      Measurements measurements = new Measurements(job.subject.file);
      try {
        experiment(claim).accept(job.subject, measurements);
      } catch (CoreExhausted | TapeFault | Overflow e) {
        // The machine cannot carry this experiment. Half of one would bias the means.
        measurements = new Measurements(job.subject.file);
      }
      all.put(claim, measurements);
    }
    return all;
  }

  private static BiConsumer<Subject, Measurements> experiment(Claim claim) {
    return switch (claim) {
      case ROUND_OFF -> RoundOff::measure;
      case OPERATIONS -> OperationCounts::measure;
      case RESTART -> Restarting::measure;
      case TAPE -> WholeSolves::race;
      case ORDINARY_ROW -> LoneVectors::rowAgainstObjective;
      case SYMMETRY -> LoneVectors::rowAgainstColumn;
      case ARTIFICIAL_OBJECTIVE -> WholeSolves::firstPhases;
      case DRAWBACKS -> WholeSolves::drawbacks;
    };
  }
}
