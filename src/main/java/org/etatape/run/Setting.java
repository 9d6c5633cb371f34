package org.etatape.run;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.etatape.inverse.file.Blocking;
import org.etatape.machine.BlockFormat;
import org.etatape.machine.Machine;
import org.etatape.machine.NumberFormat;

/** The options of a solve, under the names that the command line, console and recordings share. */
public enum Setting {
  METHOD("forward", "how rows are found"),
  CORE("auto", "a hard limit, in words or as 1.5x the least; auto doubles core as needed"),
  ARITHMETIC("machine", "the number format, or machine for the machine's own"),
  BUFFERS("6", "block buffers in core, or max"),
  BLOCK("256", "words in a block, or factor for one factor to a record"),
  HOLD("0", "words of core that may hold part of the matrix, or max for all that is left free"),
  REINVERT("auto", "pivots between reinversions, auto or never"),
  OVERLAP("yes", "whether the program goes on while a drive rewinds"),
  TEXTBOOK("no", "no scaling, crash, perturbation or edge weights: for working by hand"),
  PRICING("steepest", "steepest, devex or dantzig"),
  PHASE1("dual", "dual, or artificial for a primal first phase"),
  BATCH("1", "candidates that share one pass, in every method but classic"),
  CANDIDATES("5", "columns that each of the classic method's pricing passes keeps"),
  RESTART("yes", "whether a vector that has been in the basis starts from where it left"),
  CRASH("yes", "whether structurals replace artificials before the first pivot"),
  FORCE_FEASIBLE("no", "move the limits that cannot be met, and carry on"),
  EXACT("no", "check the final basis in exact arithmetic, however large the problem"),
  ITERATION_LIMIT("auto", "stop after so many iterations; auto is 10,000 + 100 (rows + columns)"),
  TIME_LIMIT("none", "stop after so many seconds of real time");

  private static final long MOST_BUFFERS = 1 << 20;
  private static final long LARGEST_BATCH = 100;
  private static final long MOST_CANDIDATES = 1000;

  private final String standard;
  private final String description;

  Setting(String standard, String description) {
    this.standard = standard;
    this.description = description;
  }

  public static Setting named(String key) {
    return Choices.pick("the option", key, values(), Setting::key);
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String standard() {
    return standard;
  }

  public String description() {
    return description;
  }

  /** The words that the option accepts, besides any numbers. */
  public List<String> words() {
    return switch (this) {
      case METHOD -> Arrays.stream(Method.values()).map(Method::label).toList();
      case ARITHMETIC ->
          Stream.concat(
                  Stream.of(standard),
                  Arrays.stream(NumberFormat.values()).map(NumberFormat::label))
              .toList();
      case CORE, ITERATION_LIMIT -> List.of("auto");
      case BUFFERS, HOLD -> List.of("max");
      case BLOCK -> List.of("factor");
      case REINVERT -> List.of("auto", "never");
      case OVERLAP, TEXTBOOK, RESTART, CRASH, FORCE_FEASIBLE, EXACT -> List.of("yes", "no");
      case PRICING -> List.of("steepest", "devex", "dantzig");
      case PHASE1 -> List.of("dual", "artificial");
      case BATCH, CANDIDATES -> List.of();
      case TIME_LIMIT -> List.of("none");
    };
  }

  /** Checks a value as typed, and returns its standard spelling. */
  String normalize(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    if (lower.equals(standard)) {
      return standard;
    } else if (this == ARITHMETIC) {
      return NumberFormat.named(text).label();
    } else if (words().contains(lower)) {
      return lower;
    }
    return switch (this) {
      case CORE ->
          CoreMultiple.isMeant(text) ? CoreMultiple.parse(text).toString() : coreWords(text);
      case BUFFERS -> whole(text, 1, MOST_BUFFERS);
      case BLOCK -> whole(text, Blocking.LEAST_BLOCK_WORDS, BlockFormat.MOST_WORDS);
      case REINVERT -> whole(text, 1, 1_000_000_000);
      case HOLD -> whole(text, 0, Machine.MOST_CORE_WORDS);
      case BATCH -> whole(text, 1, LARGEST_BATCH);
      case CANDIDATES -> whole(text, 1, MOST_CANDIDATES);
      case ITERATION_LIMIT -> whole(text, 0, 1_000_000_000_000L);
      case TIME_LIMIT -> Double.toString(Choices.seconds(key(), text));
      case OVERLAP, TEXTBOOK, RESTART, CRASH, FORCE_FEASIBLE, EXACT ->
          Choices.flag(key(), text) ? "yes" : "no";
      case METHOD, ARITHMETIC, PRICING, PHASE1 ->
          Choices.pick(key(), text, words().toArray(new String[0]), word -> word);
    };
  }

  private String coreWords(String text) {
    String otherwise = ", or auto, or a multiple of the least core such as 1.5x";
    return Long.toString(Choices.whole(key(), text, 1, Machine.MOST_CORE_WORDS, otherwise));
  }

  private String whole(String text, long least, long most) {
    String otherwise = words().isEmpty() ? "" : ", or " + String.join(" or ", words());
    return Long.toString(Choices.whole(key(), text, least, most, otherwise));
  }
}
