package org.airprox.scenario.internal.estimate;

import java.time.Duration;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.jspecify.annotations.Nullable;

/**
 * What the caller wants of a run. What is null comes from the scenario, or from a default.
 *
 * @param particles per level over all batches; with {@code relativeError}, the cap
 * @param budget the default effort, in simulated events; pilot runs and batches scale with it
 */
public record Request(
    long seed,
    int threads,
    EstimateBlock.@Nullable Method method,
    @Nullable Long particles,
    @Nullable Double relativeError,
    @Nullable Duration timeLimit,
    double budget) {

  /** Some ten to twenty seconds of one core. */
  public static final double DEFAULT_BUDGET = 3e7;

  /** The scenario's own method and effort. */
  public static Request of(long seed, int threads) {
    return new Request(seed, threads, null, null, null, null, DEFAULT_BUDGET);
  }

  public Request withMethod(EstimateBlock.@Nullable Method to) {
    return new Request(seed, threads, to, particles, relativeError, timeLimit, budget);
  }

  public Request withParticles(@Nullable Long to) {
    return new Request(seed, threads, method, to, relativeError, timeLimit, budget);
  }

  public Request withRelativeError(@Nullable Double to) {
    return new Request(seed, threads, method, particles, to, timeLimit, budget);
  }

  public Request withTimeLimit(@Nullable Duration to) {
    return new Request(seed, threads, method, particles, relativeError, to, budget);
  }

  public Request withBudget(double to) {
    return new Request(seed, threads, method, particles, relativeError, timeLimit, to);
  }
}
