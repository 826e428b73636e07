package org.airprox.ips.internal.batch;

import java.util.concurrent.CompletableFuture;

/** Where batches run. */
public interface BatchExecutor {
  /** Runs batches on threads of this process. */
  static BatchExecutor local(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed, not " + threads);
    }
    return job -> new LocalWorkers(job, threads);
  }

  Workers start(BatchJob job);

  /** The workers of one job. */
  interface Workers extends AutoCloseable {
    /** How many batches can run at once. */
    int slots();

    CompletableFuture<Batch> submit(int index);

    /** Cancels whatever is still running. */
    @Override
    void close();
  }
}
