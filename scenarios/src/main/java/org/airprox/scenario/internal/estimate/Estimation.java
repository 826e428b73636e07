package org.airprox.scenario.internal.estimate;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.airprox.input.internal.FileFailure;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.batch.BatchExecutor;
import org.airprox.ips.internal.batch.BatchStore;
import org.airprox.ips.internal.batch.Campaign;
import org.airprox.ips.internal.batch.StopReason;
import org.airprox.ips.internal.batch.StopRule;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Totals;
import org.jspecify.annotations.Nullable;

/** One run of one scenario: a pilot run if the method needs it, and then the batches. */
public final class Estimation {
  /** A slow core simulates about this many events in a second. Used for warnings only. */
  private static final double EVENTS_PER_SECOND = 1e6;

  /** Told of a run as it goes, on the calling thread. */
  public interface Progress {
    /** A round of the pilot run begins, and is likely to take about this long. */
    default void piloting(double seconds) {}

    /** The pilot run is over. {@code seconds} is a rough guess at the time that the rest takes. */
    default void planned(Strategy strategy, double seconds) {}

    /** More batches are in. Building the estimate takes some milliseconds, so ask sparingly. */
    default void advanced(double shareDone, Supplier<Estimate> soFar) {}
  }

  private final Scenario scenario;
  private final Request request;
  private @Nullable Strategy strategy;
  private @Nullable Path checkpoints;
  private BooleanSupplier interrupted = () -> false;
  private Progress progress = new Progress() {};
  private Function<Strategy, BatchExecutor> executor;

  public Estimation(Scenario scenario, Request request) {
    this.scenario = scenario;
    this.request = request;
    this.executor = any -> BatchExecutor.local(request.threads());
  }

  /** Skips the pilot run. Variants run with one strategy and one seed share their traffic. */
  public Estimation using(Strategy given) {
    strategy = given;
    return this;
  }

  /**
   * Saves finished batches in a folder, and goes on from those that it already holds. A failure to
   * save ends no run, and shows in {@link Estimate#troubles}; so prove the folder writable first.
   */
  public Estimation savingTo(Path folder) {
    checkpoints = folder;
    return this;
  }

  /** Stops, with the estimate so far, once the flag holds. */
  public Estimation interruptedBy(BooleanSupplier flag) {
    interrupted = flag;
    return this;
  }

  public Estimation reportingTo(Progress listener) {
    progress = listener;
    return this;
  }

  /** Runs the batches elsewhere. The pilot run stays here. */
  public Estimation executedBy(Function<Strategy, BatchExecutor> elsewhere) {
    executor = elsewhere;
    return this;
  }

  /** The strategy that {@link #run} would use. */
  public Strategy plan() {
    return plan(interrupted);
  }

  private Strategy plan(BooleanSupplier stop) {
    if (strategy == null) {
      strategy =
          new Planner(scenario, request, stop, work -> progress.piloting(seconds(work))).plan();
    }
    return strategy;
  }

  /**
   * Runs to the end.
   *
   * @throws CancellationException if it was stopped before any batch had finished
   */
  public Estimate run() {
    long started = System.nanoTime();
    Duration limit = request.timeLimit();
    DoubleSupplier timeUsed =
        () -> limit == null ? 0 : (System.nanoTime() - started) / (double) limit.toNanos();
    Checkpoint saved = checkpoints == null ? null : Checkpoint.find(checkpoints);
    if (saved != null) {
      strategy = saved.strategyFor(scenario, request);
    }
    Strategy chosen = plan(() -> interrupted.getAsBoolean() || timeUsed.getAsDouble() >= 1);
    List<String> troubles = new ArrayList<>();
    BatchStore store =
        checkpoints == null ? null : store(checkpoints, chosen, saved != null, troubles);
    Job job = new Job(chosen.parts(scenario), request.seed());
    List<ToDoubleFunction<Batch>> figures = new ArrayList<>();
    for (int event = 0; event < scenario.events().size(); event++) {
      String total = Totals.pairs(event);
      figures.add(batch -> job.value(batch, total));
      if (scenario.file().estimate().decompose()) {
        // Hits in an unlikely part alone would make the sum look precise.
        Strategy.Part likeliest =
            Collections.max(job.parts(), Comparator.comparingDouble(Strategy.Part::probability));
        figures.add(batch -> batch.part(likeliest.name()).mean(total));
      }
    }
    StopRule rule = Effort.of(scenario, request).rule(chosen, figures);
    double seconds = seconds(rule.leastBatches() * chosen.work());
    progress.planned(chosen, limit == null ? seconds : Math.min(seconds, limit.toSeconds()));

    Campaign.Result result =
        new Campaign(job, request.seed(), rule, executor.apply(chosen))
            .timeLimit(
                limit == null
                    ? null
                    : limit.minusNanos(Math.min(limit.toNanos(), System.nanoTime() - started)))
            .interruptedBy(interrupted)
            .store(store)
            .onProgress(
                batches ->
                    progress.advanced(
                        Math.max(timeUsed.getAsDouble(), shareDone(batches, rule, figures)),
                        () ->
                            new Estimate(
                                scenario,
                                chosen,
                                job,
                                List.copyOf(batches),
                                StopReason.INTERRUPTED,
                                List.of())))
            .run();
    if (result.batches().isEmpty()) {
      throw new CancellationException("no batch had finished");
    }
    troubles.addAll(result.warnings());
    return new Estimate(
        scenario, chosen, job, result.batches(), result.reason(), List.copyOf(troubles));
  }

  /** Null if the folder takes no checkpoint: a disk that fills must not cost a study its work. */
  private @Nullable BatchStore store(
      Path folder, Strategy chosen, boolean resumed, List<String> troubles) {
    Checkpoint checkpoint = Checkpoint.of(scenario, request, chosen);
    try {
      checkpoint.save(folder);
    } catch (IOException e) {
      String failed = "The checkpoint could not be saved (" + FileFailure.reason(e) + "). ";
      if (!resumed) {
        troubles.add(failed + "The estimate is sound, but --resume would run its batches again.");
        return null;
      }
      // The earlier checkpoint still vouches for the batches beside it.
      troubles.add(
          failed + "The estimate is sound, but --resume would ask for the earlier effort.");
    }
    return checkpoint.open(folder);
  }

  private double seconds(double work) {
    return work / EVENTS_PER_SECOND / request.threads();
  }

  private double shareDone(
      List<Batch> batches, StopRule rule, List<ToDoubleFunction<Batch>> figures) {
    double share = (double) batches.size() / rule.mostBatches();
    Double wanted = request.relativeError();
    if (wanted == null) {
      return share;
    }
    double widest = 0;
    for (ToDoubleFunction<Batch> figure : figures) {
      widest =
          Math.max(
              widest,
              Interval.ofMean(batches.stream().mapToDouble(figure).toArray()).relativeHalfWidth());
    }
    double least = (double) batches.size() / rule.leastBatches();
    return Math.max(share, Math.min(0.99, Math.min(least, Math.pow(wanted / widest, 2))));
  }
}
