package org.etatape.cli;

import java.util.ArrayList;
import java.util.List;
import org.etatape.io.InputException;
import org.etatape.study.generate.Family;
import org.etatape.study.generate.Generator;
import org.etatape.study.sweep.Recipe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The generated problem that a sweep uses when it is given no file. */
final class RecipeOptions {
  private static final int USUAL_ROWS = 150;
  private static final int MOST_SEEDS = 100;

  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description = "staircase (the default), transport, blending or random.")
  private @Nullable String family;

  @Option(names = "--rows", paramLabel = "N", description = "Default: 150.")
  private @Nullable Integer rows;

  @Option(names = "--columns", paramLabel = "N", description = "Default: twice the rows.")
  private @Nullable Integer columns;

  @Option(
      names = "--density",
      paramLabel = "SHARE",
      description = "The share of nonzeros, as for `etatape generate`.")
  private @Nullable Double density;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Average over so many problems, with consecutive seeds. Default: 1.")
  private @Nullable Integer seeds;

  Recipe recipe() {
    Family kind = family == null ? Family.STAIRCASE : Family.named(family);
    int m = rows == null ? USUAL_ROWS : rows;
    int n = columns == null ? Generator.usualColumns(m) : columns;
    if (m < Generator.FEWEST_ROWS || n < 1) {
      throw new InputException(
          "give at least " + Generator.FEWEST_ROWS + " --rows and 1 of --columns");
    } else if (seeds != null && (seeds < 1 || seeds > MOST_SEEDS)) {
      throw new InputException("--seeds must be from 1 to " + MOST_SEEDS + ", not " + seeds);
    }
    return new Recipe(
        kind,
        m,
        n,
        density == null ? kind.usualDensity() : density,
        seed == null ? 1 : seed,
        seeds == null ? 1 : seeds);
  }

  /** The command-line words that repeat these options. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    add(words, "--family", family);
    add(words, "--rows", rows);
    add(words, "--columns", columns);
    add(words, "--density", density);
    add(words, "--seed", seed);
    add(words, "--seeds", seeds);
    return words;
  }

  private static void add(List<String> words, String option, @Nullable Object value) {
    if (value != null) {
      words.addAll(List.of(option, value.toString()));
    }
  }
}
