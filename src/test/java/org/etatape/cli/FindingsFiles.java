package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etatape.cli.CompareCommandTest.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.etatape.report.findings.MarkedBlock;
import org.etatape.text.Figures;

/** A README and the findings that it quotes, checked against each other from the files alone. */
record FindingsFiles(Path readme, Path folder) {
  private static final Pattern PICTURE = Pattern.compile("!\\[[^\\]]*\\]\\(([^)]*)\\)");
  private static final List<String> VERDICTS = List.of("optimal", "infeasible");
  private static final List<String> BTRANS =
      List.of("backward-rewind", "backward-copy", "backward-backspace", "backward-reverse");

  private static String oneLine(String text) {
    return text.replaceAll("\\s+", " ").replace("**", "");
  }

  String page() throws IOException {
    return Files.readString(folder.resolve("findings.md"));
  }

  String block() throws IOException {
    return MarkedBlock.in(readme.toString(), Files.readString(readme)).inside();
  }

  List<CSVRecord> runs() throws IOException {
    return csv(Files.readString(folder.resolve("findings.csv")));
  }

  List<CSVRecord> runs(String experiment, String problem) throws IOException {
    return runs().stream()
        .filter(
            run -> run.get("experiment").equals(experiment) && run.get("problem").equals(problem))
        .toList();
  }

  /** Every sentence of the README's block that has a figure stands on the page. */
  void checkTheReadmeQuotesThePage() throws IOException {
    List<String> sentences =
        Arrays.stream(oneLine(PICTURE.matcher(block()).replaceAll("")).split("(?<=\\.) ", -1))
            .map(String::strip)
            .filter(sentence -> sentence.matches(".*\\d.*"))
            .toList();

    assertThat(sentences).hasSizeGreaterThan(3);
    assertThat(oneLine(page())).contains(sentences);
  }

  void checkThePicturesAreThere() throws IOException {
    assertThat(PICTURE.matcher(page()).results().map(found -> folder.resolve(found.group(1))))
        .hasSizeGreaterThan(10)
        .allMatch(Files::isRegularFile);
    assertThat(
            PICTURE.matcher(block()).results().map(found -> readme.resolveSibling(found.group(1))))
        .allMatch(Files::isRegularFile);
  }

  /** The means are worked out afresh from the CSV. */
  void checkTheFiguresFollowFromTheCsv() throws IOException {
    for (String experiment : List.of("same-pivots", "fast-rewind", "equal-core")) {
      for (String rival : BTRANS) {
        List<Double> times = ratios(experiment, rival, experiment, "elapsedSeconds");
        assertThat(page())
            .contains(
                "| %s | %s | %s | %s of %s |"
                    .formatted(
                        rival,
                        mean(times),
                        mean(ratios(experiment, rival, experiment, "rewinds")),
                        times.stream().filter(ratio -> ratio < 1).count(),
                        times.size()));
      }
    }
    assertThat(oneLine(page()))
        .contains("the forward method takes " + time("batches", "forward", "same-pivots") + " ");
    assertThat(oneLine(block()))
        .contains(
            "BTRAN takes " + time("same-pivots", "backward-rewind", "same-pivots") + " ",
            ", and " + time("same-pivots", "backward-copy", "same-pivots") + " ",
            "backward, it takes " + time("same-pivots", "backward-reverse", "same-pivots") + " ");
    Map<String, String> words =
        Map.of(
            "classic", "(`classic`)",
            "backward-copy", "from a reversed copy",
            "backward-rewind", "by rewinding");
    List<CSVRecord> all = runs();
    String nearest =
        words.keySet().stream()
            .sorted()
            .min(
                Comparator.comparingDouble(
                    m -> logMean(ratios(all, "equal-core", m, "equal-core", "elapsedSeconds"))))
            .orElseThrow();
    assertThat(oneLine(block()))
        .contains(words.get(nearest) + " takes " + time("equal-core", nearest, "equal-core") + " ");
  }

  /** Runs {@code compare} with these words, and expects the CSV's lines for an experiment. */
  void checkAgainstARun(String experiment, String problem, Path file, Object... options)
      throws IOException {
    List<Object> words = new ArrayList<>(List.of("compare", file, "--csv"));
    words.addAll(List.of(options));
    List<CSVRecord> fresh = csv(Cli.run(words.toArray()).out());
    List<CSVRecord> kept = runs(experiment, problem);

    assertThat(kept).isNotEmpty().hasSameSizeAs(fresh);
    for (int k = 0; k < kept.size(); k++) {
      String run = experiment + " on " + problem + "; `etatape findings` makes the CSV again";
      for (String name :
          List.of("method", "status", "iterations", "rewinds", "passes", "coreWords", "batch")) {
        assertThat(kept.get(k).get(name)).as(name + " of " + run).isEqualTo(fresh.get(k).get(name));
      }
      assertThat(Double.parseDouble(kept.get(k).get("elapsedSeconds")))
          .as("time of " + run)
          .isCloseTo(Double.parseDouble(fresh.get(k).get("elapsedSeconds")), within(1e-9));
    }
  }

  private String time(String experiment, String method, String forwardIn) throws IOException {
    return mean(ratios(experiment, method, forwardIn, "elapsedSeconds"));
  }

  private List<Double> ratios(String experiment, String method, String forwardIn, String column)
      throws IOException {
    return ratios(runs(), experiment, method, forwardIn, column);
  }

  /** A method's figure in one experiment over forward's in another, where both finished. */
  private static List<Double> ratios(
      List<CSVRecord> runs, String experiment, String method, String forwardIn, String column) {
    Map<String, Double> forward = figures(runs, forwardIn, "forward", column);
    return figures(runs, experiment, method, column).entrySet().stream()
        .filter(run -> forward.getOrDefault(run.getKey(), 0.0) > 0)
        .map(run -> run.getValue() / forward.get(run.getKey()))
        .toList();
  }

  private static Map<String, Double> figures(
      List<CSVRecord> runs, String experiment, String method, String column) {
    return runs.stream()
        .filter(run -> run.get("experiment").equals(experiment) && run.get("method").equals(method))
        .filter(run -> VERDICTS.contains(run.get("status")))
        .collect(
            Collectors.toMap(
                run -> run.get("problem"), run -> Double.parseDouble(run.get(column))));
  }

  private static double logMean(List<Double> ratios) {
    return ratios.stream()
        .filter(ratio -> ratio > 0)
        .mapToDouble(Math::log)
        .average()
        .orElseThrow();
  }

  private static String mean(List<Double> ratios) {
    return Figures.ratio(Math.exp(logMean(ratios)));
  }
}
