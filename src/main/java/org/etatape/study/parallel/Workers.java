package org.etatape.study.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Runs independent jobs on the host's cores. Results keep the order of the jobs. */
public final class Workers {
  /** Hears of each finished job, on any thread. */
  public interface Progress {
    Progress SILENT = (done, total) -> {};

    void finished(int done, int total);
  }

  private final int threads;
  private final Progress progress;

  public Workers(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  public static Workers silent() {
    return new Workers(Runtime.getRuntime().availableProcessors(), Progress.SILENT);
  }

  public <T, R> List<R> map(List<T> jobs, Function<T, R> work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      progress.finished(0, jobs.size());
      AtomicInteger done = new AtomicInteger();
      List<Future<R>> futures = new ArrayList<>();
      for (T job : jobs) {
        futures.add(
            pool.submit(
                () -> {
                  R result = work.apply(job);
                  progress.finished(done.incrementAndGet(), jobs.size());
                  return result;
                }));
      }
      List<R> results = new ArrayList<>();
      for (Future<R> future : futures) {
        results.add(await(future));
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  private static <R> R await(Future<R> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
