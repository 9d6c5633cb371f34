package org.etatape.study.tuning;

import java.util.ArrayList;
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

  /** The other choices worth trying from here, nearest first. */
  List<Choice> neighbours() {
    List<Choice> near = new ArrayList<>();
    for (int step : new int[] {1, -1, 2, -2}) {
      near.add(new Choice(batch + step, block, hold, pricing));
      near.add(new Choice(batch, block + step, hold, pricing));
      near.add(new Choice(batch, block, hold + step, pricing));
      near.add(new Choice(batch, block, hold, pricing + step));
    }
    return near.stream().filter(Choice::isListed).toList();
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

  private boolean isListed() {
    return within(batch, BATCHES)
        && within(block, BLOCKS)
        && within(hold, HOLDS)
        && within(pricing, PRICINGS);
  }

  private static boolean within(int place, List<?> values) {
    return place >= 0 && place < values.size();
  }
}
