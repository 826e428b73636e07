package org.airprox.ips.internal.batch;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job's batches until a rule says stop. Only the unbroken run from index 0 counts, because
 * the batches that finish first are those that died out. So the result depends on neither threads
 * nor timing, unless the run is cut short.
 */
public final class Campaign {
  private static final long POLL_MILLIS = 20;

  /**
   * What a campaign yields.
   *
   * @param batches the unbroken run from index 0; it may be empty if the run was cut short
   * @param resumed how many of them came from the store
   * @param warnings trouble with the store, which leaves the estimate sound
   */
  public record Result(List<Batch> batches, StopReason reason, int resumed, List<String> warnings) {
    public Result {
      batches = List.copyOf(batches);
      warnings = List.copyOf(warnings);
    }

    /** One figure of every batch, in index order. */
    public double[] values(ToDoubleFunction<Batch> figure) {
      return batches.stream().mapToDouble(figure).toArray();
    }
  }

  private record Arrival(int index, @Nullable Batch batch, @Nullable Throwable failure) {}

  private final BatchJob job;
  private final long seed;
  private final StopRule rule;
  private final BatchExecutor executor;
  private @Nullable Duration timeLimit;
  private @Nullable BatchStore store;
  private BooleanSupplier interrupted = () -> false;
  private Consumer<List<Batch>> listener = prefix -> {};

  /** The seed serves only to name the run when a batch fails; the job keys its own streams. */
  public Campaign(BatchJob job, long seed, StopRule rule, BatchExecutor executor) {
    this.job = job;
    this.seed = seed;
    this.rule = rule;
    this.executor = executor;
  }

  /** Stops this long after {@link #run} is called; null means never. */
  public Campaign timeLimit(@Nullable Duration limit) {
    this.timeLimit = limit;
    return this;
  }

  /** Stops once the flag holds. An interrupt of the calling thread does the same. */
  public Campaign interruptedBy(BooleanSupplier flag) {
    this.interrupted = flag;
    return this;
  }

  /** Tells the listener, on the calling thread, of the run so far. Copy the list to keep it. */
  public Campaign onProgress(Consumer<List<Batch>> progress) {
    this.listener = progress;
    return this;
  }

  /** Takes the batches that the store holds and saves new ones to it; null means no store. */
  public Campaign store(@Nullable BatchStore batchStore) {
    this.store = batchStore;
    return this;
  }

  /**
   * Runs to the end.
   *
   * @throws BatchFailedException if a batch throws
   */
  public Result run() {
    return new Run().toEnd();
  }

  /** The state of one run, which only the calling thread touches. */
  private final class Run {
    private final long started = System.nanoTime();
    private final StopRule.Judge judge = rule.newJudge();
    private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
    private final List<Batch> prefix = new ArrayList<>();
    private final Map<Integer, Batch> ahead = new HashMap<>();
    private final TreeMap<Integer, Throwable> failures = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int nextIndex;
    private int running;
    private int resumed;

    Result toEnd() {
      StopReason reason = extendPrefix();
      nextIndex = prefix.size();
      if (reason == null) {
        try (BatchExecutor.Workers workers = executor.start(job)) {
          while (reason == null) {
            reason = step(workers);
          }
        }
      }
      return new Result(prefix, reason, resumed, warnings);
    }

    private @Nullable StopReason step(BatchExecutor.Workers workers) {
      StopReason cutShort = cutShort();
      if (cutShort == null) {
        submit(workers);
        await();
      }
      for (Arrival arrival = arrivals.poll(); arrival != null; arrival = arrivals.poll()) {
        accept(arrival);
      }
      StopReason reason = extendPrefix();
      if (reason != null) {
        return reason;
      }
      if (!failures.isEmpty()) {
        int failed = failures.firstKey();
        // If the rule may stop before the failed batch, one thread would never have run it.
        if (cutShort != null || failed == prefix.size() || failed < rule.leastBatches()) {
          throw new BatchFailedException(failed, seed, prefix, failures.firstEntry().getValue());
        }
      }
      return cutShort;
    }

    private @Nullable StopReason cutShort() {
      if (interrupted.getAsBoolean() || Thread.currentThread().isInterrupted()) {
        return StopReason.INTERRUPTED;
      }
      boolean late =
          timeLimit != null
              && Duration.ofNanos(System.nanoTime() - started).compareTo(timeLimit) >= 0;
      return late ? StopReason.TIME_LIMIT : null;
    }

    /** Keeps a batch waiting for each slot, so that no worker idles while others are saved. */
    private void submit(BatchExecutor.Workers workers) {
      while (failures.isEmpty()
          && running < 2L * workers.slots()
          && nextIndex < rule.mostBatches()) {
        int index = nextIndex++;
        if (saved(index) == null) {
          running++;
          workers
              .submit(index)
              .whenComplete((batch, failure) -> arrivals.add(new Arrival(index, batch, failure)));
        }
      }
    }

    private void await() {
      try {
        Arrival arrival = arrivals.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (arrival != null) {
          accept(arrival);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    private void accept(Arrival arrival) {
      running--;
      Throwable failure = arrival.failure();
      Batch batch = arrival.batch();
      if (failure != null) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
        failures.put(arrival.index(), cause == null ? failure : cause);
      } else if (batch == null || batch.index() != arrival.index()) {
        failures.put(
            arrival.index(), new IllegalStateException("the job did not return this batch"));
      } else {
        ahead.put(batch.index(), batch);
        save(batch);
      }
    }

    private void save(Batch batch) {
      try {
        if (store != null) {
          store.save(batch);
        }
      } catch (IOException e) {
        if (warnings.isEmpty()) {
          warnings.add(
              "Batch "
                  + batch.index()
                  + " could not be saved ("
                  + e.getMessage()
                  + "). The estimate is sound, but resuming will repeat every batch that was not saved.");
        }
      }
    }

    private @Nullable Batch saved(int index) {
      return store == null ? null : store.find(index).orElse(null);
    }

    private @Nullable StopReason extendPrefix() {
      int before = prefix.size();
      StopReason reason = null;
      while (reason == null) {
        Batch next = ahead.remove(prefix.size());
        if (next == null) {
          next = saved(prefix.size());
          if (next == null) {
            break;
          }
          resumed++;
        }
        prefix.add(next);
        reason = judge.after(next);
      }
      if (prefix.size() > before) {
        listener.accept(Collections.unmodifiableList(prefix));
      }
      return reason;
    }
  }
}
