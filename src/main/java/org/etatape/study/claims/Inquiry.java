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
public record Inquiry(Settings settings, int problems, boolean generated, List<Finding> findings) {
  private static final long SEED = 1;

  private record Job(Subject subject, List<Claim> claims) {}

  /** Tests the claims on the user's problems, which are given by their file names. */
  public static Inquiry on(
      Map<String, Problem> problems, List<Claim> claims, Settings settings, Workers workers) {
    List<Job> jobs = new ArrayList<>();
    problems.forEach(
        (file, problem) -> jobs.add(new Job(new Subject(file, problem, settings), claims)));
    return new Inquiry(settings, jobs.size(), false, run(jobs, claims, workers));
  }

  /**
   * Tests them on each family in three shapes, and the operation counts on a range of densities.
   */
  public static Inquiry onGenerated(List<Claim> claims, Settings settings, Workers workers) {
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
    return new Inquiry(settings, jobs.size(), true, run(jobs, claims, workers));
  }

  private static List<Finding> run(List<Job> jobs, List<Claim> claims, Workers workers) {
    List<Map<Claim, Notebook>> done = workers.map(jobs, Inquiry::examine);
    List<Finding> findings = new ArrayList<>();
    for (Claim claim : claims) {
      List<Notebook> notebooks =
          done.stream().map(books -> books.get(claim)).filter(Objects::nonNull).toList();
      List<String> silent =
          notebooks.stream().filter(Notebook::isEmpty).map(Notebook::file).toList();
      findings.add(
          new Finding(claim, Notebook.trials(notebooks), Notebook.curves(notebooks), silent));
    }
    return findings;
  }

  private static Map<Claim, Notebook> examine(Job job) {
    Map<Claim, Notebook> notebooks = new EnumMap<>(Claim.class);
    for (Claim claim : job.claims) {
      Notebook notebook = new Notebook(job.subject.file);
      try {
        experiment(claim).accept(job.subject, notebook);
      } catch (CoreExhausted | TapeFault | Overflow e) {
        // The machine cannot carry this experiment. Half of one would bias the means.
        notebook = new Notebook(job.subject.file);
      }
      notebooks.put(claim, notebook);
    }
    return notebooks;
  }

  private static BiConsumer<Subject, Notebook> experiment(Claim claim) {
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
