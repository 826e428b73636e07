package org.airprox.scenario.internal.sweep;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Checkpoint;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.jspecify.annotations.Nullable;

/** Runs scenarios with one seed and, where it fits, one strategy, so that they share traffic. */
public final class Comparison {
  private final List<Scenario> scenarios;
  private final Request request;
  private BooleanSupplier interrupted = () -> false;
  private IntFunction<Estimation.Progress> progress = index -> new Estimation.Progress() {};
  private @Nullable Path checkpoints;

  /** The effort is that of each scenario, but a time limit is divided among them. */
  public Comparison(List<Scenario> scenarios, Request request) {
    this.scenarios = List.copyOf(scenarios);
    this.request = request;
  }

  public Comparison interruptedBy(BooleanSupplier flag) {
    interrupted = flag;
    return this;
  }

  /** Takes a listener for each scenario, by its index. */
  public Comparison reportingTo(IntFunction<Estimation.Progress> listeners) {
    progress = listeners;
    return this;
  }

  /** Saves batches in a numbered folder for each scenario, and goes on from those that it holds. */
  public Comparison savingTo(Path folder) {
    checkpoints = folder;
    return this;
  }

  /**
   * The estimates, in the order of the scenarios.
   *
   * @throws CancellationException if it was stopped before every scenario had an estimate
   */
  public List<Estimate> run() {
    long started = System.nanoTime();
    BooleanSupplier stop = () -> interrupted.getAsBoolean() || isLate(started);
    // The ends of a sweep are its extremes, and the second is the first step from the baseline.
    List<Scenario> tried =
        IntStream.of(0, Math.min(1, scenarios.size() - 1), scenarios.size() - 1)
            .distinct()
            .mapToObj(scenarios::get)
            .toList();
    List<Strategy> plans =
        tried.stream()
            .map(scenario -> new Estimation(scenario, request).interruptedBy(stop).plan())
            .toList();
    Strategy shared = SharedStrategy.blend(tried, plans);
    Scenario lead = tried.get(plans.indexOf(SharedStrategy.lead(plans)));
    // A ratio is fair only if both variants seek the same pairs, so a resumed sweep keeps its way.
    Checkpoint first = checkpoints == null ? null : Checkpoint.find(checkpoints.resolve("1"));
    if (first != null && first.strategy().skipsDetours(scenarios.get(0))) {
      shared = first.strategy();
      lead = scenarios.get(0);
    }
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < scenarios.size(); i++) {
      if (interrupted.getAsBoolean()) {
        throw new CancellationException(i + " of " + scenarios.size() + " variants had been run");
      }
      Estimation estimation =
          new Estimation(scenarios.get(i), share(started, scenarios.size() - i))
              .interruptedBy(interrupted)
              .reportingTo(progress.apply(i));
      if (SharedStrategy.fits(shared, lead, scenarios.get(i))) {
        estimation.using(shared);
      }
      if (checkpoints != null) {
        estimation.savingTo(checkpoints.resolve(Integer.toString(i + 1)));
      }
      estimates.add(estimation.run());
    }
    return estimates;
  }

  private boolean isLate(long started) {
    Duration limit = request.timeLimit();
    return limit != null && System.nanoTime() - started >= limit.toNanos();
  }

  /** The request with an equal share of the time that is left. */
  private Request share(long started, int scenariosLeft) {
    Duration limit = request.timeLimit();
    if (limit == null) {
      return request;
    }
    long left = limit.toNanos() - (System.nanoTime() - started);
    return request.withTimeLimit(Duration.ofNanos(Math.max(1, left / scenariosLeft)));
  }
}
