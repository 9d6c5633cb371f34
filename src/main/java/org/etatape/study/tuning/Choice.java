package org.etatape.study.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.etatape.run.Method;
import org.etatape.run.Setting;
import org.etatape.run.Settings;

/** A point in the search: a place in each list of values. The lists serve every method. */
record Choice(int batch, int block, int hold, int pricing) {
  private static final List<Integer> BATCHES = List.of(1, 2, 3, 5, 7, 10, 14, 20, 30, 50);
  private static final List<Integer> BLOCKS = List.of(32, 64, 128, 256, 512, 1024, 2048, 4096);
  private static final List<String> HOLDS = List.of("0", "max");
  private static final List<String> PRICINGS = List.of("devex", "steepest", "dantzig");

  /** Where a search may start, from the most core to the least. */
  static List<Choice> starts() {
    return List.of(
        new Choice(5, 4, 0, 0),
        new Choice(3, 3, 0, 0),
        new Choice(1, 2, 0, 0),
        new Choice(0, 0, 0, 0));
  }

  /** Every choice, nearest to this one first. */
  List<Choice> others() {
    List<Choice> all = new ArrayList<>();
    for (int p = 0; p < PRICINGS.size(); p++) {
      for (int h = 0; h < HOLDS.size(); h++) {
        for (int w = 0; w < BLOCKS.size(); w++) {
          for (int b = 0; b < BATCHES.size(); b++) {
            all.add(new Choice(b, w, h, p));
          }
        }
      }
    }
    all.sort(Comparator.comparingInt(this::distance));
    return all;
  }

  /** These settings with every option that is not fixed set as chosen here. */
  Settings applied(Settings given, Set<Setting> fixed) {
    Settings settings = given;
    Setting width = given.method() == Method.CLASSIC ? Setting.CANDIDATES : Setting.BATCH;
    List<Setting> options =
        List.of(width, Setting.BLOCK, Setting.BUFFERS, Setting.HOLD, Setting.PRICING);
    List<?> values =
        List.of(
            BATCHES.get(batch), BLOCKS.get(block), "max", HOLDS.get(hold), PRICINGS.get(pricing));
    for (int k = 0; k < options.size(); k++) {
      if (!fixed.contains(options.get(k))) {
        settings = settings.with(options.get(k), values.get(k).toString());
      }
    }
    return settings;
  }

  private int distance(Choice other) {
    return Math.abs(batch - other.batch)
        + Math.abs(block - other.block)
        + Math.abs(hold - other.hold)
        + Math.abs(pricing - other.pricing);
  }
}
