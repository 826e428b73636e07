package org.airprox.ips.internal.batch;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** A pool of threads for one job. */
final class LocalWorkers implements BatchExecutor.Workers {
  /** A batch that ignores cancellation is left behind after this long. */
  private static final long GRACE_MILLIS = 500;

  private final BatchJob job;
  private final int threads;
  private final ExecutorService pool;
  private volatile boolean closed;

  LocalWorkers(BatchJob job, int threads) {
    this.job = job;
    this.threads = threads;
    this.pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "airprox-batch");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public int slots() {
    return threads;
  }

  @Override
  public CompletableFuture<Batch> submit(int index) {
    return CompletableFuture.supplyAsync(() -> job.run(index, () -> closed), pool);
  }

  @Override
  public void close() {
    closed = true;
    pool.shutdownNow();
    try {
      pool.awaitTermination(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
