package org.etatape.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.etatape.cli.CompareCommandTest.csv;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.etatape.report.findings.MarkedBlock;
import org.etatape.text.Figures;

/** A README and the findings that it quotes, checked against each other from the files alone. */
record FindingsFiles(Path readme, Path folder) {
  private static final Pattern PICTURE = Pattern.compile("!\\[[^\\]]*\\]\\(([^)]*)\\)");
  private static final List<String> VERDICTS = List.of("optimal", "infeasible");
  private static final List<String> TUNED = List.of("backward-rewind", "backward-copy", "classic");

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
        .hasSizeGreaterThan(2)
        .allMatch(Files::isRegularFile);
    assertThat(
            PICTURE.matcher(block()).results().map(found -> readme.resolveSibling(found.group(1))))
        .allMatch(Files::isRegularFile);
  }

  /** The means are worked out afresh from the CSV. */
  void checkTheFiguresFollowFromTheCsv() throws IOException {
    List<CSVRecord> runs = runs();
    for (String experiment : List.of("equal-core-on-tape", "equal-core")) {
      for (String rival : TUNED) {
        List<Double> times = ratios(runs, experiment, rival, "elapsedSeconds");
        assertThat(page())
            .contains(
                "| %s | %s | %s | %s of %s |"
                    .formatted(
                        rival,
                        mean(times),
                        mean(ratios(runs, experiment, rival, "rewinds")),
                        times.stream().filter(ratio -> ratio < 1).count(),
                        times.size()));
      }
    }
    for (String experiment : List.of("same-pivots", "fast-rewind", "no-overlap", "batches")) {
      assertThat(page())
          .contains(
              Stream.of("backward-rewind", "backward-copy", "backward-reverse")
                  .map(rival -> mean(ratios(runs, experiment, rival, "elapsedSeconds")))
                  .collect(Collectors.joining(" | ", "| ", " |")));
    }
    List<CSVRecord> cores = csv(Files.readString(folder.resolve("findings-core.csv")));
    assertThat(oneLine(block()))
        .contains(
            "BTRAN makes " + rewinds(runs, "backward-rewind") + " times",
            "its file makes " + rewinds(runs, "backward-copy") + " times",
            "`classic`, takes "
                + mean(ratios(runs, "equal-core-on-tape", "classic", "elapsedSeconds"))
                + " ",
            "On " + aboveMatrix(cores, "forwardWords") + " of the " + cores.size() + " ",
            "`classic` does on " + aboveMatrix(cores, "classicWords") + ".");
  }

  /** Runs {@code compare} with these words, and expects the CSV's lines for an experiment. */
  void checkAgainstARun(String experiment, String problem, Path file, Object... options)
      throws IOException {
    List<Object> words = new ArrayList<>(List.of("compare", file, "--csv"));
    List<CSVRecord> kept = runs(experiment, problem);
    words.addAll(List.of(options));
    words.add("--methods");
    words.add(kept.stream().map(run -> run.get("method")).collect(Collectors.joining(",")));
    List<CSVRecord> fresh = csv(Cli.run(words.toArray()).out());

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

  /** Over the small problems and the large together. */
  private static String rewinds(List<CSVRecord> runs, String method) {
    return mean(
        Stream.of("same-pivots", "large")
            .flatMap(experiment -> ratios(runs, experiment, method, "rewinds").stream())
            .toList());
  }

  private static long aboveMatrix(List<CSVRecord> cores, String column) {
    return cores.stream()
        .filter(line -> Long.parseLong(line.get(column)) > Long.parseLong(line.get("matrixWords")))
        .count();
  }

  /** A method's figure over forward's, on each problem that both finished. */
  private static List<Double> ratios(
      List<CSVRecord> runs, String experiment, String method, String column) {
    Map<String, Double> forward = figures(runs, experiment, "forward", column);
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
