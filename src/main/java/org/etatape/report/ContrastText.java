package org.etatape.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.etatape.run.Method;
import org.etatape.run.Scenario;
import org.etatape.run.Setting;
import org.etatape.run.Settings;
import org.etatape.study.Contrast;
import org.etatape.study.Contrast.Cause;
import org.etatape.study.Gap.Side;
import org.etatape.text.Figures;
import org.etatape.text.Prose;

/** The wording of each {@link Cause}, behind {@link GapText#whyRewinds}. */
final class ContrastText {
  /** The bundled example with enough pivots to show the contrast. */
  private static final String LARGER_EXAMPLE = "works";

  /** Below this ratio, a lead in rewinds is called slight. */
  private static final double SOMEWHAT = 1.5;

  private final Contrast contrast;
  private final Side base;
  private final Side rival;
  private final Side more;
  private final Side fewer;

  ContrastText(Contrast contrast) {
    this.contrast = contrast;
    base = contrast.base();
    rival = contrast.rival();
    more = contrast.more();
    fewer = contrast.fewer();
  }

  String sentence() {
    Cause cause = contrast.cause();
    return cause == Cause.UNFINISHED
        ? "The rewinds cannot be compared, because " + clause(cause) + "."
        : lead()
            + ": "
            + clause(cause)
            + reversal().map(c -> ", and " + clause(c)).orElse("")
            + ".";
  }

  /** The chief cause says why the rival rewinds little. This says why forward rewinds more. */
  private Optional<Cause> reversal() {
    return contrast.causes().stream()
        .skip(1)
        .filter(cause -> cause == Cause.TRANSPOSED_MATRIX || cause == Cause.SECOND_FILE)
        .findFirst();
  }

  private String lead() {
    if (more.rewinds() == fewer.rewinds()) {
      return "Both made " + Figures.counted(more.rewinds(), "rewind");
    } else if (contrast.isPlain() && fewer.rewinds() > 0) {
      return "%s rewound %s times as often as %s"
          .formatted(
              more.name(), Figures.ratio(more.rewinds() / (double) fewer.rewinds()), fewer.name());
    }
    boolean lessThanExpected =
        contrast.isForwardAgainstBackward()
            && !more.isForward()
            && more.rewinds() < SOMEWHAT * fewer.rewinds();
    return "%s rewound %s than %s %s"
        .formatted(
            more.name(),
            lessThanExpected ? "only somewhat more" : "more",
            fewer.name(),
            counts(Side::rewinds));
  }

  /** The evidence for the chief cause, and then each other cause. */
  List<String> details() {
    List<Cause> causes = contrast.causes();
    List<String> sentences = new ArrayList<>();
    evidence(causes.get(0)).ifPresent(sentences::add);
    for (Cause cause : causes.subList(1, causes.size())) {
      sentences.add(
          switch (cause) {
            case MATRIX_PASSES, TRANSPOSED_MATRIX, MATRIX_TAPES ->
                mostlyOn("matrix", Side::sourceRewinds, cause);
            case LONG_FILE, SECOND_FILE, FACTOR_TAPES ->
                mostlyOn("factor", Side::factorRewinds, cause);
            default -> "Also, " + clause(cause) + ".";
          });
    }
    return sentences;
  }

  private String mostlyOn(String tapes, ToLongFunction<Side> rewinds, Cause cause) {
    boolean nothingToAdd =
        cause == Cause.MATRIX_TAPES
            || cause == Cause.FACTOR_TAPES
            || reversal().equals(Optional.of(cause));
    return "The difference is mostly on the %s tapes %s%s."
        .formatted(tapes, counts(rewinds), nothingToAdd ? "" : ", since " + clause(cause));
  }

  /** A clause that stands by itself, and names the methods that it speaks of. */
  String clause(Cause cause) {
    return switch (cause) {
      case UNFINISHED -> unfinished();
      case NO_PIVOTS -> "no pivot was needed, so no row was ever sought";
      case ALL_IN_CORE -> "the matrix fits in core, and no factor ever reached tape";
      case FACTORS_IN_CORE -> "no factor ever reached tape";
      case RIVAL_IN_CORE -> "no factor of " + rival.name() + " ever reached tape";
      case DRIVES_GO_BACK ->
          "the drives of %s %s, so its rows need no rewinding"
              .formatted(rival.name(), rival.result().settings().rowSource().ability().label());
      case REVERSED_COPY -> rival.name() + " reads forward too, from a reversed copy of its file";
      case FEW_PIVOTS ->
          (pivots() == 1 ? "one pivot is" : pivots() + " pivots are")
              + " too few to make the factor file long";
      case SHORT_FILE ->
          (rival.result().outcome().reinversions() > 0
                  ? "regular rewriting (reinversion) kept the factor file short"
                  : "the factor file filled the buffers only a few times over")
              + ", so reading it backward took few rewinds";
      case MATRIX_IN_CORE -> "the matrix fits in core, so a pass over it needs no rewind";
      case SHARED_PASSES ->
          "each pass of %s serves up to %d candidates for a pivot"
              .formatted(rival.name(), rival.result().settings().batch());
      case LONG_FILE ->
          "reading the factor file backward takes a rewind for every %s"
              .formatted(more.holdsOneFactor() ? "factor" : "bufferful");
      case MORE_PIVOTS ->
          more.name() + " took more iterations " + counts(side -> side.result().iterations());
      case MATRIX_PASSES -> more.name() + " passes over the whole matrix to finish each row";
      case TRANSPOSED_MATRIX -> more.name() + " also keeps a transposed copy of the matrix on tape";
      case SECOND_FILE -> more.name() + " has two factor files to rewind";
      case MATRIX_TAPES ->
          "the difference is mostly on the matrix tapes " + counts(Side::sourceRewinds);
      case FACTOR_TAPES ->
          "the difference is mostly on the factor tapes " + counts(Side::factorRewinds);
      case SAME_WORK ->
          base.factorRewinds() == rival.factorRewinds()
              ? "each rewound its factor tapes and its matrix tapes as often as the other"
              : "what one saved on the factor tapes, it lost on the matrix tapes";
    };
  }

  private Optional<String> evidence(Cause cause) {
    return Optional.ofNullable(
        switch (cause) {
          case LONG_FILE ->
              "Reading the file backward took about %s for each pivot%s."
                  .formatted(
                      perPivot(more),
                      fewer.isForward()
                          ? ", while "
                              + fewer.name()
                              + " reads a second file in one pass from its start"
                          : "");
          case SHORT_FILE -> {
            int reinversions = rival.result().outcome().reinversions();
            yield "Reading the file backward took about %s for each pivot%s."
                .formatted(
                    perPivot(rival),
                    reinversions == 0
                        ? ""
                        : ", and it was rewritten by "
                            + Figures.counted(reinversions, "reinversion"));
          }
          // Ranging finds further rows, which the formulae leave out.
          case FEW_PIVOTS ->
              rival.result().settings().isOn(Setting.RANGES)
                  ? null
                  : ("In k pivots the factor tapes rewind about 2k times for %s and k(k+1)/2 times for %s;"
                          + " here they rewound %d and %d times.")
                      .formatted(
                          base.name(), rival.name(), base.factorRewinds(), rival.factorRewinds());
          case FACTORS_IN_CORE, RIVAL_IN_CORE ->
              "The factor file of "
                  + rival.name()
                  + " fits in the buffers, where reading it backward costs no rewind.";
          case ALL_IN_CORE -> "Once the problem was in core, the tapes were hardly needed.";
          default -> null;
        });
  }

  /** What would bring out the contrast, if it is not plain already. */
  Optional<String> advice(Phrasing phrasing, Set<Setting> varied) {
    Cause cause = contrast.cause();
    if (cause == Cause.UNFINISHED
        || !contrast.isForwardAgainstBackward()
        || (contrast.isPlain() && cause == Cause.LONG_FILE)) {
      return Optional.empty();
    }
    List<String> changes = new ArrayList<>();
    if (contrast.hasFewPivots()) {
      changes.add("a problem with more pivots (" + phrasing.example(LARGER_EXAMPLE) + ")");
    }
    Settings settings = rival.result().settings();
    Map<Setting, String> wanted = new EnumMap<>(Scenario.BARE.options());
    wanted.put(Setting.BATCH, Setting.BATCH.standard());
    wanted.entrySet().removeIf(option -> settings.get(option.getKey()).equals(option.getValue()));
    wanted.keySet().removeAll(varied);
    // Options that were given would win over the scenario's.
    boolean byScenario = !wanted.isEmpty() && wanted.keySet().stream().noneMatch(settings::isGiven);
    if (!wanted.isEmpty()) {
      changes.add(byScenario ? phrasing.scenario(Scenario.BARE) : phrasing.options(wanted));
    }
    boolean rivalGoesWithScenario =
        byScenario && settings.scenario().filter(s -> s.rival() == settings.method()).isPresent();
    if (settings.method() != Method.BACKWARD_REWIND && !rivalGoesWithScenario) {
      changes.add(Method.BACKWARD_REWIND.label() + " as the rival");
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of("To see the full contrast, try " + Prose.list(changes) + ".");
  }

  /** The cause in a few words, for a cell of a table or a count of problems. */
  static String label(Cause cause) {
    return switch (cause) {
      case UNFINISHED -> "a run did not finish";
      case NO_PIVOTS -> "no pivot was needed";
      case ALL_IN_CORE -> "everything fits in memory";
      case FACTORS_IN_CORE -> "no factor reached tape";
      case RIVAL_IN_CORE -> "the rival's factors stay in memory";
      case DRIVES_GO_BACK -> "the drives can go backward";
      case REVERSED_COPY -> "the rival has a reversed copy";
      case FEW_PIVOTS -> "there are too few pivots";
      case SHORT_FILE -> "the factor file stays short";
      case MATRIX_IN_CORE -> "the matrix fits in core";
      case SHARED_PASSES -> "pivots share their passes";
      case LONG_FILE -> "a long file is read backward";
      case MORE_PIVOTS -> "one takes more iterations";
      case MATRIX_PASSES -> "each row passes over the matrix";
      case TRANSPOSED_MATRIX -> "forward also keeps the matrix transposed";
      case SECOND_FILE -> "forward has two factor files";
      case MATRIX_TAPES -> "the matrix tapes differ";
      case FACTOR_TAPES -> "the factor tapes differ";
      case SAME_WORK -> "the counts are equal";
    };
  }

  private String unfinished() {
    List<String> stopped =
        List.of(base, rival).stream()
            .filter(side -> !side.result().status().isVerdict())
            .map(side -> side.name() + " (" + side.result().status().label() + ")")
            .toList();
    return Prose.list(stopped) + " did not finish";
  }

  private long pivots() {
    return rival.result().iterations();
  }

  private static String perPivot(Side side) {
    double mean = side.rowRewinds() / (double) Math.max(1, side.result().iterations());
    return Figures.fixed(mean, mean < 9.95 ? 1 : 0) + " rewinds";
  }

  private String counts(ToLongFunction<Side> figure) {
    return "(%s against %s)"
        .formatted(
            Figures.count(figure.applyAsLong(more)), Figures.count(figure.applyAsLong(fewer)));
  }
}
