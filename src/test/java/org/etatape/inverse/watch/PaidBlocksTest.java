package org.etatape.inverse.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.etatape.run.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every block that is used was just read, is in a buffer, or is in claimed core. */
class PaidBlocksTest {
  private static final WatchedLoader LOADER = new WatchedLoader();

  @Test
  void theWatchCatchesAProgramThatKeepsOneBlockTooMany() {
    assertThat(LOADER.watch(WatchedRuns.class, "readAndReverse", "2").overdraft()).isZero();
    assertThat(LOADER.watch(WatchedRuns.class, "readAndReverse", "3").overdraft()).isEqualTo(16);
  }

  @ParameterizedTest
  @EnumSource
  void eachMethodUsesAllSixBuffersAndNoMore(Method method) {
    BlockWatch.Finding finding = solve("works block 64 method " + method.label());
    assertThat(finding.overdraft()).isZero();
    assertThat(finding.mostWords()).isBetween(5L * 64 + 1, 6L * 64);
  }

  @Property(tries = 400, seed = "12")
  void noOptionsLetABlockGoUnpaid(@ForAll long seed, @ForAll Method method) {
    SplittableRandom random = new SplittableRandom(seed);
    String line =
        String.join(
            " ",
            "" + seed,
            "method " + method.label(),
            pick(random, "block", "factor", "16", "16", "23", "40"),
            pick(random, "buffers", "1", "2", "3", "4", "6", "9", "max"),
            pick(random, "hold", "0", "0", "60", "300", "max"),
            pick(random, "core", "auto", "" + random.nextInt(500, 1500)),
            pick(random, "reinvert", "auto", "never", "1", "3", "7"),
            pick(random, "batch", "1", "1", "3"));
    assertThat(solve(line).overdraft()).as(line).isZero();
  }

  private static BlockWatch.Finding solve(String line) {
    return LOADER.watch(WatchedRuns.class, "solve", line);
  }

  private static String pick(SplittableRandom random, String option, String... values) {
    return option + " " + values[random.nextInt(values.length)];
  }
}
