package org.etatape.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Wall-clock timing. */
final class Timing {
  /** What a job gave, and the median of its times. */
  record Timed<T>(T value, double seconds) {}

  private Timing() {}

  static <T> Timed<T> median(int runs, Callable<T> job) throws Exception {
    double[] seconds = new double[runs];
    T value = null;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      value = job.call();
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return new Timed<>(value, seconds[runs / 2]);
  }

  /** Runs a program to its end, and returns what it printed. */
  static String output(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (!process.waitFor(1, TimeUnit.MINUTES) || process.exitValue() != 0) {
      throw new IOException(String.join(" ", command) + " failed:\n" + output);
    }
    return output;
  }

  static double geometricMean(List<Double> ratios) {
    return Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
  }
}
