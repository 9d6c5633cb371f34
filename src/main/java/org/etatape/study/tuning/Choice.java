package org.etatape.study.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.etatape.run.Method;
import org.etatape.run.Setting;
import org.etatape.run.Settings;

/** A point in the search. The same values serve every method. */
record Choice(int batch, int block, Spare spare, String pricing, String phase1) {
  private static final List<Integer> BATCHES = List.of(1, 2, 3, 5, 8, 12, 20, 40, 80);
  private static final List<Integer> BLOCKS = List.of(32, 64, 128, 256, 512, 1024, 2048, 4096);
  private static final List<String> PRICINGS = List.of("devex", "steepest", "dantzig");

  private static final List<String> FIRST_PHASES = List.of("dual", "artificial");

  /** How the core that the vectors leave is divided between buffers and the held matrix. */
  enum Spare {
    MATRIX_FIRST,
    HALVES,
    SIX_BUFFERS,
    TWELVE_BUFFERS,
    EIGHTH_FOR_MATRIX,
    BUFFERS_ONLY;

    String buffers() {
      return this == SIX_BUFFERS ? "6" : this == TWELVE_BUFFERS ? "12" : "max";
    }

    /** A number of words is served before the buffers, and under a limit is only an upper bound. */
    String hold(long coreWords) {
      return switch (this) {
        case MATRIX_FIRST -> Long.toString(coreWords);
        case HALVES, SIX_BUFFERS, TWELVE_BUFFERS -> "max";
        case EIGHTH_FOR_MATRIX -> Long.toString(coreWords / 8);
        case BUFFERS_ONLY -> "0";
      };
    }
  }

  /**
   * Tried unless the user has fixed how much is held. Time falls steeply once the whole matrix is
   * held, and a search by small steps would miss that, so these leave the matrix nearly all of
   * core.
   */
  static final List<Choice> ROOM_FOR_MATRIX =
      List.of(
          new Choice(1, 256, Spare.MATRIX_FIRST, "dantzig", "dual"),
          new Choice(1, 512, Spare.MATRIX_FIRST, "dantzig", "artificial"));

  /** Tried in every search. */
  static final List<Choice> STARTS =
      List.of(
          new Choice(40, 1024, Spare.MATRIX_FIRST, "devex", "artificial"),
          new Choice(8, 512, Spare.MATRIX_FIRST, "devex", "artificial"),
          new Choice(20, 1024, Spare.HALVES, "devex", "dual"),
          new Choice(3, 512, Spare.MATRIX_FIRST, "devex", "dual"),
          new Choice(2, 256, Spare.MATRIX_FIRST, "dantzig", "dual"),
          new Choice(40, 2048, Spare.SIX_BUFFERS, "dantzig", "artificial"),
          new Choice(5, 256, Spare.MATRIX_FIRST, "steepest", "artificial"),
          new Choice(3, 1024, Spare.BUFFERS_ONLY, "steepest", "dual"));

  /** Tried if none of those fits. The last needs the least core of any choice. */
  static final List<Choice> FRUGAL =
      List.of(
          new Choice(1, 256, Spare.BUFFERS_ONLY, "devex", "dual"),
          new Choice(1, 64, Spare.BUFFERS_ONLY, "devex", "dual"),
          new Choice(1, 128, Spare.BUFFERS_ONLY, "dantzig", "dual"),
          new Choice(1, 32, Spare.BUFFERS_ONLY, "dantzig", "dual"));

  /** Every choice, nearest to this one first. */
  List<Choice> neighbours() {
    List<Choice> all = new ArrayList<>();
    for (String rule : PRICINGS) {
      for (Spare division : Spare.values()) {
        for (int words : BLOCKS) {
          for (String phase : FIRST_PHASES) {
            BATCHES.forEach(width -> all.add(new Choice(width, words, division, rule, phase)));
          }
        }
      }
    }
    all.sort(Comparator.comparingDouble(this::distance));
    return all;
  }

  /** These settings, whose core limit is in words, with every option that is not fixed chosen. */
  Settings applied(Settings given, Set<Setting> fixed) {
    Map<Setting, String> chosen = new EnumMap<>(Setting.class);
    chosen.put(Setting.BLOCK, Integer.toString(block));
    chosen.put(Setting.BUFFERS, spare.buffers());
    chosen.put(Setting.HOLD, spare.hold(Long.parseLong(given.get(Setting.CORE))));
    if (given.method() == Method.CLASSIC) {
      // It has one first phase, and measures its edges exactly or not at all. It spends on the
      // other
      // options the trials that this saves.
      chosen.put(Setting.CANDIDATES, Integer.toString(batch));
      chosen.put(Setting.PRICING, pricing.equals("dantzig") ? pricing : "steepest");
    } else {
      chosen.put(Setting.BATCH, Integer.toString(batch));
      chosen.put(Setting.PRICING, pricing);
      chosen.put(Setting.PHASE1, phase1);
    }
    chosen.keySet().removeAll(fixed);
    Settings settings = given;
    for (Map.Entry<Setting, String> option : chosen.entrySet()) {
      settings = settings.with(option.getKey(), option.getValue());
    }
    return settings;
  }

  /** Steps along the lists of batches and blocks. The other values have no order. */
  private double distance(Choice other) {
    return Math.abs(BATCHES.indexOf(batch) - BATCHES.indexOf(other.batch))
        + Math.abs(BLOCKS.indexOf(block) - BLOCKS.indexOf(other.block))
        + (pricing.equals(other.pricing) ? 0 : 1.1)
        + (phase1.equals(other.phase1) ? 0 : 0.9)
        + (spare == other.spare ? 0 : 1.2);
  }
}
