package org.etatape.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.etatape.cli.Cli;
import org.etatape.format.ProblemReader;
import org.etatape.lp.Problem;
import org.etatape.machine.Purpose;
import org.etatape.run.Contest;
import org.etatape.run.Cost;
import org.etatape.run.Method;
import org.etatape.run.Settings;
import org.etatape.run.Solver;
import org.etatape.study.Gap;
import org.etatape.text.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest {
  private static final Map<String, String> TEXTS = new HashMap<>();

  @TempDir Path folder;

  static List<String> lessons() {
    return Lessons.names();
  }

  @Test
  void theIndexListsEveryLessonFile() {
    assertThat(new File("examples/lessons").list((parent, name) -> name.endsWith(".lesson")))
        .containsExactlyInAnyOrderElementsOf(
            lessons().stream().map(name -> name + ".lesson").toList());
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void asksForAPredictionAndFitsTheScreen(String name) {
    assertThat(text(name)).contains("Predict: ").doesNotContain("{");
    assertThat(text(name).lines()).allMatch(line -> line.matches("[ -~]{0,79}"));
  }

  /** A branch that today's run does not take may be taken after the solver changes. */
  @ParameterizedTest
  @MethodSource("lessons")
  void everyConclusionCanBeSaid(String name) throws IOException {
    String script =
        String.join("\n", Lessons.lines(name)).replaceAll("(?m)^(else )?if .*? then |^else ", "");
    Cli run = Cli.run("lesson", Files.writeString(folder.resolve("all.lesson"), script), "--plain");
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void theCureIsCalledAWinOnlyIfItWins() {
    Settings settings =
        Settings.standard()
            .with("textbook", "yes")
            .with("reinvert", "never")
            .with("block", "64")
            .with("buffers", "2")
            .with("iteration-limit", "80");
    List<Cost> costs = contest("works", settings, Method.BACKWARD_REWIND);
    assertThat(prose("eta-prime").contains("The forward method wins"))
        .isEqualTo(costs.get(0).elapsedSeconds() < costs.get(1).elapsedSeconds());
    assertThat(prose("eta-prime"))
        .contains(
            Figures.duration(costs.get(0).elapsedSeconds())
                + " against "
                + Figures.duration(costs.get(1).elapsedSeconds()));
  }

  @Test
  void theLessonOnLosingShowsALossAndReportsTheCloseRaceAsItFalls() {
    List<Cost> wide =
        contest("wide", Settings.standard().with("buffers", "2"), Method.BACKWARD_REWIND);
    assertThat(wide.get(0).elapsedSeconds()).isGreaterThan(wide.get(1).elapsedSeconds());
    assertThat(prose("forward-loses")).contains("The forward method loses.");
    boolean waited = driveWins("no");
    boolean overlapped = driveWins("yes");
    assertThat(prose("forward-loses").contains("The better drive wins")).isEqualTo(waited);
    assertThat(prose("forward-loses").contains("With overlap the better drive"))
        .isEqualTo(overlapped);
    assertThat(prose("forward-loses").contains("the result reverses"))
        .isEqualTo(waited != overlapped);
  }

  private static boolean driveWins(String overlap) {
    List<Cost> costs =
        contest("works", Settings.standard().with("overlap", overlap), Method.BACKWARD_REVERSE);
    return costs.get(1).elapsedSeconds() < costs.get(0).elapsedSeconds();
  }

  @Test
  void theLessonOnTimeBlamesThePassOverAOnlyIfThatSavesMost() {
    List<Contest.Entry> race =
        Contest.run(
            ProblemReader.standard().open("works"),
            Settings.standard(),
            List.of(Method.FORWARD, Method.BACKWARD_COPY),
            false);
    Gap gap = Gap.between(race.get(0).result(), race.get(1).result());
    assertThat(prose("time").contains("is why the forward method wins"))
        .isEqualTo(
            gap.winner().name().equals("forward")
                && gap.deciding().get(0).purpose() == Purpose.PRICE);
  }

  @Test
  void theReleasedLessonsKeepTheirNumbers() {
    assertThat(lessons())
        .startsWith(
            "rewind",
            "product-form",
            "btran",
            "eta-prime",
            "reinversion",
            "forward-loses",
            "round-off");
  }

  @Test
  void theIntervalCalledQuickestIsQuickest() {
    Problem works = ProblemReader.standard().open("works");
    String best =
        Collections.min(
            List.of("2", "20", "100"),
            Comparator.comparingDouble(
                interval ->
                    Solver.solve(
                            works,
                            Settings.standard().with("crash", "no").with("reinvert", interval))
                        .cost()
                        .elapsedSeconds()));
    assertThat(
            Pattern.compile("Every (\\d+) is quickest")
                .matcher(prose("reinversion"))
                .results()
                .map(found -> found.group(1)))
        .containsExactly(best);
  }

  @Test
  void lookingAroundAtAPauseDisturbsNeitherTheLessonNorTheConsole() throws IOException {
    Files.writeString(folder.resolve("beside.lp"), "max\n x\nst\n c: x <= 4\nend\n");
    Path lesson =
        Files.writeString(
            folder.resolve("my.lesson"),
            "load beside.lp\nask How much?\npause\nrecall\nsay At {events}.\ngoto end\nsay It is {objective}.\npause\nsay Unreached.\n");
    Typist typist = new Typist("load diet", "goto 2");
    typist.replies.addAll(List.of("four", "goto end", "nonsense", "load workshop", "", "q"));
    assertThat(typist.type("lesson " + lesson))
        .contains("You predicted: four", "no command 'nonsense'", "At 0.", "It is 4.")
        .doesNotContain("Unreached");
    assertThat(typist.type("say {problem} {iterations}").strip()).isEqualTo("diet 2");
    assertThat(typist.console.isFinished()).isFalse();
  }

  @Test
  void theScriptsOnTheTeachersPageRun() throws IOException {
    String page = Files.readString(Path.of("docs/teacher.md"));
    String script =
        Pattern.compile("(?s)```etatape\n(.*?)```")
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.joining());
    assertThat(script).isNotEmpty();
    Cli run =
        Cli.run("lesson", Files.writeString(folder.resolve("page.lesson"), script), "--plain");
    assertThat(run.err()).isEmpty();
  }

  private static List<Cost> contest(String example, Settings settings, Method rival) {
    return Contest.run(
            ProblemReader.standard().open(example), settings, List.of(Method.FORWARD, rival), false)
        .stream()
        .map(entry -> entry.result().cost())
        .toList();
  }

  private static String prose(String name) {
    return text(name).replaceAll("\\s+", " ");
  }

  private static String text(String name) {
    return TEXTS.computeIfAbsent(
        name,
        key -> {
          Cli run = Cli.run("lesson", key, "--plain");
          assertThat(run.err()).isEmpty();
          assertThat(run.status()).isZero();
          return run.out();
        });
  }
}
