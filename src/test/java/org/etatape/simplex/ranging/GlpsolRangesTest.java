package org.etatape.simplex.ranging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.etatape.lp.Problem;
import org.etatape.lp.Ranges;
import org.etatape.lp.Ranges.Range;
import org.etatape.run.Contest;
import org.etatape.run.Method;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.testing.Needs;
import org.etatape.testing.RandomSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ranges against GLPK's, on problems whose random decimals leave no ties. */
class GlpsolRangesTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** The two lines that the report gives to a row or a column, which are in fixed fields. */
  private record Entry(String first, String second) {
    String status() {
      return first.substring(20, 22);
    }

    double[] activityRange() {
      return ends(66);
    }

    double[] costRange() {
      return ends(80);
    }

    private double[] ends(int at) {
      return new double[] {number(first, at), number(second, at)};
    }

    private static double number(String line, int at) {
      String field = line.substring(at, at + 13).strip();
      return field.equals(".") ? 0 : Double.parseDouble(field.replace("Inf", "Infinity"));
    }
  }

  @TempDir Path folder;

  @Test
  void everyMethodAndEveryShortFormatAgrees() throws IOException, InterruptedException {
    Path glpsol = Needs.program("glpsol");
    int finiteEnds = 0;
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = random(seed);
      List<Entry> report = report(glpsol, problem);
      Settings settings = RandomSettings.of(seed).with("ranges", "yes");
      for (Contest.Entry run : Contest.run(problem, settings, List.of(Method.values()), false)) {
        Ranges ranges = run.result().ranges().orElseThrow();
        finiteEnds += compare(ranges, report, 1e-5, seed + ": " + run.result().settings());
        assertThat(ranges.uniqueness()).isEqualTo(Ranges.Uniqueness.UNIQUE);
      }
      String format = List.of("ieee32", "ibm360", "ibm7094", "pdp10", "icl1900").get(seed % 5);
      Settings brief = Settings.standard().with("ranges", "yes").with("arithmetic", format);
      compare(Solver.solve(problem, brief).ranges().orElseThrow(), report, 1e-2, seed + format);
    }
    assertThat(finiteEnds).isGreaterThan(3000);
  }

  private static int compare(Ranges ranges, List<Entry> report, double tolerance, String what) {
    int m = ranges.limits().size();
    assertThat(report).hasSize(m + ranges.costs().size());
    int finite = 0;
    for (int k = 0; k < report.size(); k++) {
      Entry entry = report.get(k);
      // For a row that does not bind, the report gives something other than a range of its limit.
      if (k >= m || !entry.status().equals("BS")) {
        Range own = k < m ? ranges.limits().get(k) : ranges.costs().get(k - m);
        double[] peer = k < m ? entry.activityRange() : entry.costRange();
        double[] ends = {own.low(), own.high()};
        for (int side = 0; side < 2; side++) {
          boolean bounded = Double.isFinite(peer[side]);
          double allowed = bounded ? tolerance * (1 + Math.abs(peer[side])) : 0;
          assertThat(ends[side])
              .as("%s%n%s%n%s", what, entry.first(), entry.second())
              .isCloseTo(peer[side], within(allowed));
          finite += bounded ? 1 : 0;
        }
      }
    }
    return finite;
  }

  private List<Entry> report(Path glpsol, Problem problem)
      throws IOException, InterruptedException {
    Path model = Files.writeString(folder.resolve("model.glp"), glpkText(problem));
    Path ranges = folder.resolve("ranges.txt");
    Process process =
        new ProcessBuilder(
                glpsol.toString(),
                "--glp",
                model.toString(),
                "--nopresol",
                "--ranges",
                ranges.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log.txt").toFile())
            .start();
    assertThat(process.waitFor()).isZero();
    List<String> lines = Files.readAllLines(ranges);
    List<Entry> entries = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      if (lines.get(k).matches(" *[0-9]+ [rx][0-9]+ .*")) {
        entries.add(new Entry(lines.get(k), lines.get(k + 1)));
      }
    }
    return entries;
  }

  /** GLPK's own format, in which a row may have two limits. */
  private static String glpkText(Problem problem) {
    StringBuilder text = new StringBuilder("p lp ").append(problem.maximize() ? "max " : "min ");
    text.append(
        problem.rowCount() + " " + problem.columnCount() + " " + problem.entryCount() + "\n");
    for (int i = 1; i <= problem.rowCount(); i++) {
      text.append("i " + i + limits(problem.rowLower(i - 1), problem.rowUpper(i - 1)));
      text.append("n i " + i + " r" + i + "\n");
    }
    for (int j = 1; j <= problem.columnCount(); j++) {
      text.append("j " + j + limits(problem.columnLower(j - 1), problem.columnUpper(j - 1)));
      text.append("n j " + j + " x" + j + "\na 0 " + j + " " + problem.cost(j - 1) + "\n");
      for (int k = problem.columnStart(j - 1); k < problem.columnStart(j); k++) {
        text.append(
            "a " + (problem.entryRow(k) + 1) + " " + j + " " + problem.entryValue(k) + "\n");
      }
    }
    return text.append("e\n").toString();
  }

  private static String limits(double lower, double upper) {
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      return (lower == upper ? " s " + lower : " d " + lower + " " + upper) + "\n";
    }
    return (Double.isFinite(lower) ? " l " + lower : Double.isFinite(upper) ? " u " + upper : " f")
        + "\n";
  }

  /** Limits of every kind lie round a random point, and costs come from duals that suit them. */
  private static Problem random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int m = random.nextInt(4, 10);
    int n = m + random.nextInt(2, 8);
    int sense = seed % 2 == 0 ? 1 : -1;
    double[] point = random.doubles(n, 1, 9).toArray();
    double[] costs = new double[n];
    double[][] matrix = new double[m][n];
    Problem.Builder builder = Problem.builder("seed" + seed).maximize(sense < 0);
    for (int i = 0; i < m; i++) {
      double unit = Math.pow(10, random.nextInt(-1, 2));
      double activity = 0;
      for (int j = 0; j < n; j++) {
        matrix[i][j] = random.nextInt(5) == 0 ? 0 : unit * random.nextDouble(-5, 9);
        activity += matrix[i][j] * point[j];
      }
      double[] limits = limits(random, activity, 20 * unit, i == 0);
      builder.addRow("r" + i, limits[0], limits[1]);
      double dual = rate(random, limits) / unit;
      for (int j = 0; j < n; j++) {
        costs[j] += dual * matrix[i][j];
      }
    }
    for (int j = 0; j < n; j++) {
      double[] limits =
          j == 0 ? new double[] {-INFINITY, INFINITY} : limits(random, point[j], 5, j == 1);
      builder.addColumn("x" + j, sense * (costs[j] + rate(random, limits)), limits[0], limits[1]);
      for (int i = 0; i < m; i++) {
        builder.add(i, j, matrix[i][j]);
      }
    }
    return builder.build();
  }

  private static double[] limits(
      SplittableRandom random, double value, double width, boolean fixed) {
    int kind = random.nextInt(3);
    return fixed
        ? new double[] {value, value}
        : new double[] {
          kind == 0 ? -INFINITY : value - width * random.nextDouble(0.1, 1),
          kind == 1 ? INFINITY : value + width * random.nextDouble(0.1, 1)
        };
  }

  /** A rate that pushes towards a limit which exists, so that the problem has an optimum. */
  private static double rate(SplittableRandom random, double[] limits) {
    return (Double.isFinite(limits[0]) ? random.nextDouble(3) : 0)
        - (Double.isFinite(limits[1]) ? random.nextDouble(3) : 0);
  }
}
