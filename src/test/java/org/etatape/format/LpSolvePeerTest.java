package org.etatape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.run.Result;
import org.etatape.run.Solver;
import org.etatape.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded models in all of lp_solve's notation, read and solved by lp_solve and by us. */
class LpSolvePeerTest {
  private static final List<String> NAMES = List.of("x", "y2", "Z_a", "w[1]", "v.b");
  private static final Pattern OBJECTIVE = Pattern.compile("objective function: *(\\S+)");

  @TempDir Path folder;
  private Random random = new Random(0);

  @Test
  void bothFindTheSameProblemAndTheSameAnswer() throws Exception {
    Path model = folder.resolve("model.lp");
    Path lp = folder.resolve("rewritten.lp");
    Path mps = folder.resolve("rewritten.mps");
    Map<Status, Integer> statuses = new EnumMap<>(Status.class);
    int models = Integer.getInteger("models", 200);
    for (int seed = 0; seed < models; seed++) {
      random = new Random(seed * 7919L);
      String text = model();
      Files.writeString(model, text);
      String log = lpSolve(model, "-S3", "-noint", "-wlp", lp, "-wfmps", mps);
      assertThat(log).as(text).doesNotContain("Unable to read");
      Problem problem = ProblemReader.standard().read(model);
      for (Path copy : List.of(mps, lp)) {
        assertThat(parts(ProblemReader.standard().read(copy)))
            .as(text + Files.readString(copy))
            .containsExactlyInAnyOrderElementsOf(parts(problem));
      }
      Result result = Solver.solve(problem);
      statuses.merge(result.status(), 1, Integer::sum);
      Matcher objective = OBJECTIVE.matcher(log);
      if (!objective.find()) {
        assertThat(log).as(text).contains("problem is " + result.status().label());
      } else if (Math.abs(Double.parseDouble(objective.group(1))) > 1e29) {
        assertThat(result.status()).as(text).isEqualTo(Status.UNBOUNDED);
      } else {
        assertThat(result.objective())
            .as(text)
            .isCloseTo(Double.parseDouble(objective.group(1)), within(1e-5));
      }
    }
    assertThat(statuses).containsOnlyKeys(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
    assertThat(statuses.get(Status.OPTIMAL)).isGreaterThan(models / 4);
  }

  @Test
  void aConstantKeepsItsMeaningThroughLpSolvesMps() throws Exception {
    Path model = folder.resolve("model.lp");
    Path mps = folder.resolve("model.mps");
    for (String sense : List.of("min", "max")) {
      Files.writeString(model, sense + ": 3 x + 7; r: 1 <= x <= 4;");
      for (String option : List.of("-wmps", "-wfmps")) {
        lpSolve(model, option, mps);
        List<String> warnings = new ArrayList<>();
        Problem problem = ProblemReader.standard().withWarnings(warnings::add).read(mps);
        boolean negated = warnings.stream().anyMatch(w -> w.contains("optimum is minus"));
        assertThat(Solver.solve(problem).objective() * (negated ? -1 : 1))
            .isCloseTo(sense.equals("min") ? 10 : 19, within(1e-9));
      }
    }
  }

  /** Each row and column as text. lp_solve may negate a row, so a row's sign is left open. */
  private static List<Object> parts(Problem p) {
    List<Object> parts = new ArrayList<>(List.of(p.maximize(), p.constant()));
    for (int j = 0; j < p.columnCount(); j++) {
      parts.add(List.of(p.columnName(j), p.cost(j), p.columnLower(j), p.columnUpper(j)));
    }
    for (int i = 0; i < p.rowCount(); i++) {
      parts.add(Set.copyOf(List.of(row(p, i, 1), row(p, i, -1))));
    }
    return parts;
  }

  private static String row(Problem p, int row, int sign) {
    Map<String, Double> terms = new TreeMap<>();
    for (int j = 0; j < p.columnCount(); j++) {
      for (int k = p.columnStart(j); k < p.columnStart(j + 1); k++) {
        if (p.entryRow(k) == row) {
          terms.put(p.columnName(j), sign * p.entryValue(k));
        }
      }
    }
    double lower = sign > 0 ? p.rowLower(row) : 0 - p.rowUpper(row);
    double upper = sign > 0 ? p.rowUpper(row) : 0 - p.rowLower(row);
    return p.rowName(row) + ": " + lower + " <= " + terms + " <= " + upper;
  }

  /** Its exit status is that of the solve, so it is not checked. */
  private static String lpSolve(Object... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(Needs.program("lp_solve").toString()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String log = process.inputReader().lines().reduce("", (a, b) -> a + b + "\n");
    process.waitFor();
    return log;
  }

  private String model() {
    StringBuilder text = new StringBuilder(pick("max: ", "min: ", "MAXIMISE: ", "minimize : ", ""));
    NAMES.forEach(name -> text.append(term(name)));
    text.append(pick("", " + 7", " - 2 + 0.5")).append(";\n");
    for (int i = 0, rows = 2 + random.nextInt(4); i < rows; i++) {
      text.append(row("c" + i)).append(pick(";\n", "; ", "; // a; b\n", " /* ;\n */;\n"));
    }
    List<String> declarations = new ArrayList<>();
    for (String name : NAMES) {
      text.append(bounds(name));
      declarations.add(
          pick("", "", "", "", "", "", "\nint @;", "\nbin @;", "\nfree @;").replace("@", name));
    }
    return text + String.join("", declarations) + "\n";
  }

  private String row(String name) {
    String label = pick("", name + ": ");
    int low = -random.nextInt(12);
    int high = 1 + random.nextInt(30);
    return switch (random.nextInt(9)) {
      case 0 -> label + sum(2) + pick(" <= ", " < ") + high;
      case 1 -> label + low + " <= " + sum(2);
      // After a second limit, lp_solve misplaces the constant if x is alone on both sides.
      case 2 -> label + term("x") + pick(" <= ", " >= ", " = ") + term("y2") + sum(0);
      case 7 -> label + sum(2) + pick(" <= ", " >= ", " = ") + sum(1);
      case 3 -> label + low + " <= " + sum(2) + " <= " + high;
      // lp_solve moves a constant the wrong way past a last limit that is negative.
      case 4 -> label + high + " >= " + terms(2) + " > " + low;
      case 5 -> name + ": " + sum(1) + " >= " + (low - 20) + ";\n" + name + ": <= " + high;
      case 6 -> name + ": " + sum(1) + " <= " + high + " + 2";
      default -> label + "3 + " + high + " >= " + sum(2);
    };
  }

  /** Bounds that never cross, which lp_solve would refuse. */
  private String bounds(String name) {
    String low = Integer.toString(random.nextInt(5) - 4);
    String high = Integer.toString(2 + random.nextInt(9));
    return pick(
            "",
            "@ <= H;",
            "@ >= L; @ <= H;",
            "L <= @ <= H;",
            "H >= 2 @ >= L;",
            "-4 @ >= -H;",
            "-@ <= 3; H >= @;",
            "@ + 1 <= H;",
            "@ = L;",
            "2 @ = H;",
            "@ >= -1e30; @ <= H;",
            "@ >= -Inf; @ <= 1e30;",
            "@ <= H; @ <= 6; @ >= L; @ >= -2;")
        .replace("L", low)
        .replace("H", high)
        .replace("@", name);
  }

  private String sum(int least) {
    return terms(least) + pick("", "", "", " + 3", " - 1.5");
  }

  private String terms(int least) {
    StringBuilder sum = new StringBuilder();
    // lp_solve refuses two limits on a sum whose first two terms are in one variable.
    int first = random.nextInt(NAMES.size());
    for (int k = 0, count = least + random.nextInt(3); k < count; k++) {
      sum.append(term(NAMES.get((k < 2 ? first + k : random.nextInt(9)) % NAMES.size())));
    }
    return sum.toString();
  }

  private String term(String name) {
    return pick(" + ", " +", " - ", " -", " + -", " - -", "\n+")
        + pick("", "2 ", "3", "0.5 ", "4 * ", "25e-1 ")
        + name;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
