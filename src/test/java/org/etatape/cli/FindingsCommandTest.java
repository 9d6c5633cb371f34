package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.etatape.format.NetlibProblem;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.lp.Status;
import org.etatape.report.findings.FindingsPage;
import org.etatape.report.findings.MarkedBlock;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.study.findings.CoreNeed;
import org.etatape.study.findings.ShapeMap;
import org.etatape.study.findings.Survey;
import org.etatape.study.generate.Family;
import org.etatape.study.parallel.Workers;
import org.etatape.testing.Needs;
import org.etatape.text.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsCommandTest {
  private static final String BEFORE = "# Title\n\n" + MarkedBlock.BEGIN;
  private static final String AFTER = MarkedBlock.END + "\n\nThe rest.\n";

  @TempDir Path folder;

  private Cli findings(Path problems, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of("findings", problems, "--out", folder.resolve("docs")),
                Arrays.stream(more))
            .toArray());
  }

  /** The picture that a sweep command writes. */
  private String drawn(String command) throws IOException {
    Path svg = folder.resolve("map.svg");
    Stream<Object> words = Arrays.stream((Object[]) command.split("[\\s\\\\]+", -1)).skip(1);
    Cli sweep = Cli.run(Stream.concat(words, Stream.of("--svg", svg)).toArray());
    assertThat(sweep.status()).as(sweep.err()).isZero();
    return Files.readString(svg);
  }

  @Test
  void writesAPageAndAReadmeThatAgreeWithTheCsvAndWithARun() throws IOException {
    Path netlib = Needs.shared("netlib");
    Path readme = Files.writeString(folder.resolve("README.md"), BEFORE + "\nstale 9.99\n" + AFTER);
    Cli cli = findings(netlib, "--only", "afiro,SC50B,galenet", "--no-map", "--readme", readme);
    FindingsFiles files = new FindingsFiles(readme, folder.resolve("docs"));

    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(Files.readString(readme))
        .startsWith(BEFORE)
        .endsWith(AFTER)
        .contains("](docs/findings.md)")
        .doesNotContain("stale");
    assertThat(files.page())
        .contains("Every run of the contests gave")
        .doesNotContain("NaN", netlib.toString());
    files.checkTheReadmeQuotesThePage();
    files.checkThePicturesAreThere();
    files.checkTheFiguresFollowFromTheCsv();
    files.checkAgainstARun(
        "equal-core", "afiro", netlib.resolve("afiro.mps.gz"), "--tune", "--core", "1.5x");
    files.checkAgainstARun(
        "equal-core-on-tape",
        "afiro",
        netlib.resolve("afiro.mps.gz"),
        "--tune",
        "--core",
        "1.5x",
        "--hold",
        0);

    Files.writeString(readme, Files.readString(readme).replaceFirst("takes\\s(\\d)", "takes 7$1"));
    assertThatThrownBy(files::checkTheReadmeQuotesThePage).isInstanceOf(AssertionError.class);
    assertThatThrownBy(files::checkTheFiguresFollowFromTheCsv).isInstanceOf(AssertionError.class);
  }

  @Test
  void theMapIsThatOfItsCommandAndAWrongAnswerIsOwnedUpTo() throws IOException {
    ShapeMap tiny = new ShapeMap(Family.RANDOM, 8, 1, "1,2", "1x,2x");
    NetlibProblem wrong = new NetlibProblem("diet", Status.OPTIMAL, 12345, true, false);
    Survey survey =
        Survey.run(
            Map.of(wrong, ProblemReader.standard().open("diet")),
            Map.of(),
            Optional.of(tiny),
            stage -> Workers.silent());
    Map<String, String> files = new FindingsPage(survey).files("etatape findings");

    assertThat(files.get("images/findings-map.svg")).isEqualTo(drawn(tiny.command()));
    assertThat(new FindingsPage(survey).summary("docs/"))
        .contains("(docs/images/findings-rewinds.svg)", "did not give the published answer");
    assertThat(files.get("findings.md"))
        .contains("| diet | batches | classic | 227.9", "| 12345 |");
  }

  @Test
  void aLargeProblemIsOnlyCountedAndTheLeastCoreIsTheLeast() throws IOException {
    Survey survey =
        Survey.run(example("diet"), example("works"), Optional.empty(), stage -> Workers.silent());
    Map<String, String> files = new FindingsPage(survey).files("etatape findings");
    JsonObject forward = Cli.run("solve", "works", "--method", "forward", "--json").json();
    String rewinds = Figures.count(forward.getAsJsonObject("cost").get("rewinds").getAsLong());

    assertThat(files.get("findings.csv").lines().filter(line -> line.contains(",works,")))
        .hasSize(3)
        .allMatch(line -> line.startsWith("large,"));
    assertThat(files.get("findings.md"))
        .contains("| 100 to 299 | 1 | " + rewinds + " |", "| Large problems |", "grows");

    CoreNeed need = survey.needs().done().get(0);
    Problem diet = ProblemReader.standard().open("diet");
    LongFunction<Status> within =
        words -> Solver.solve(diet, CoreNeed.FRUGAL.with("core", "" + words)).status();
    assertThat(within.apply(need.forward())).isEqualTo(Status.OPTIMAL);
    assertThat(within.apply(need.forward() - 1)).isNotEqualTo(Status.OPTIMAL);
    // An entry of [A, I] takes three words, a column two, and the one block three.
    assertThat(need.matrix())
        .isEqualTo(
            3 * (diet.entryCount() + diet.rowCount())
                + 2 * (diet.columnCount() + diet.rowCount())
                + 3);
  }

  private static Map<NetlibProblem, Problem> example(String name) {
    Problem problem = ProblemReader.standard().open(name);
    double optimum = Solver.solve(problem, Settings.standard()).objective();
    return Map.of(new NetlibProblem(name, Status.OPTIMAL, optimum, true, false), problem);
  }

  @Test
  void missingProblemsAreListedByAddress() {
    Cli cli = findings(folder, "--only", "afiro,galenet");

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.out().lines())
        .containsExactly(
            "https://www.netlib.org/lp/data/afiro", "https://www.netlib.org/lp/infeas/galenet");
    assertThat(cli.err()).contains("lacks 2 of the 2 problems");
    assertThat(findings(folder, "--only", "afiro", "--large").out()).contains("afiro", "degen3");
    assertThat(folder.resolve("docs")).doesNotExist();
  }

  @Test
  void whatIsWrongIsFoundBeforeAnythingIsWritten() throws IOException {
    Files.copy(Path.of("examples/diet.lp"), folder.resolve("afiro"));
    Path unmarked = Files.writeString(folder.resolve("README.md"), AFTER + BEFORE);

    assertThat(findings(folder, "--only", "afiro").err()).contains("Is it the right file?");
    assertThat(findings(folder, "--only", "afrio").err()).contains("'afrio'", "mean afiro?");
    assertThat(findings(folder, "--only", "afiro", "--readme", unmarked).err())
        .contains(MarkedBlock.BEGIN);
    assertThat(findings(folder.resolve("nowhere")).err()).contains("no such folder");
    assertThat(folder.resolve("docs")).doesNotExist();
  }
}
