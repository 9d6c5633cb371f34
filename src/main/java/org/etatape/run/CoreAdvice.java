package org.etatape.run;

import java.util.Locale;
import java.util.OptionalLong;
import org.etatape.lp.Problem;
import org.etatape.machine.CoreExhausted;
import org.etatape.machine.Machine;

/** Explains a want of core, with a size that has been tried and found to do. */
final class CoreAdvice {
  private static final long K = 1024;

  private CoreAdvice() {}

  static String explain(Problem problem, Settings settings, CoreExhausted failure) {
    StringBuilder text = new StringBuilder();
    text.append(
        String.format(
            Locale.ROOT,
            "a core of %,d words is too small: %s. The core map had reached:\n",
            settings.effectiveMachine().coreWords(),
            failure.getMessage()));
    failure.areas().forEach((area, words) -> text.append(line(area, words)));
    text.append(line("in all", total(failure)));
    OptionalLong enough = sizeThatServes(problem, settings, total(failure));
    return text.append(
            enough.isPresent()
                ? "--core " + enough.getAsLong() + " would do"
                : "no core is large enough; use fewer buffers or smaller blocks")
        .toString();
  }

  /** Reinversion's workspace depends on the bases met, so only a whole solve can prove a size. */
  private static OptionalLong sizeThatServes(Problem problem, Settings settings, long wanted) {
    long size = wanted;
    while (true) {
      size = (size + size / 16 + K - 1) / K * K;
      if (size > Machine.MOST_CORE_WORDS) {
        return OptionalLong.empty();
      }
      try {
        new Run(problem, settings.with(Setting.CORE, Long.toString(size))).simulate();
        return OptionalLong.of(size);
      } catch (CoreExhausted e) {
        size = total(e);
      }
    }
  }

  private static long total(CoreExhausted failure) {
    return failure.areas().values().stream().mapToLong(Long::longValue).sum();
  }

  private static String line(String area, long words) {
    return String.format(Locale.ROOT, "  %-24s %,12d\n", area, words);
  }
}
