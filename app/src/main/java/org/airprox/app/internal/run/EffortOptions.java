package org.airprox.app.internal.run;

import java.time.Duration;
import org.airprox.app.internal.options.SeedOption;
import org.airprox.app.internal.options.ThreadsOption;
import org.airprox.input.Dimension;
import org.airprox.input.InputException;
import org.airprox.input.internal.units.Quantities;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how, and for how long, to estimate. */
public final class EffortOptions {
  @Mixin private SeedOption seed;

  @Mixin private ThreadsOption threads;

  @Option(
      names = "--method",
      paramLabel = "auto|mc|ips|pair",
      description =
          "Plain Monte Carlo, whole-frame IPS or tagged-pair IPS. Default: the scenario's, or auto.")
  private EstimateBlock.@Nullable Method method;

  @Option(
      names = "--particles",
      paramLabel = "N",
      description =
          "Fixed effort: particles per level over all batches; for mc, time frames. With --rel-error, the cap.")
  private @Nullable Long particles;

  @Option(
      names = "--rel-error",
      paramLabel = "X",
      description = "Goes on until each event's 95%% half-width is at most X of its mean.")
  private @Nullable Double relativeError;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stops then, with the estimate so far; for example 60s or 10min.")
  private @Nullable String timeLimit;

  public int threads() {
    return threads.count();
  }

  public Request request() {
    return over(Request.of(SeedOption.DEFAULT, threads()));
  }

  /** The options that were given, and the rest from another request. */
  Request over(Request base) {
    if (particles != null && particles < 1) {
      throw new InputException("--particles", "must be at least 1");
    }
    if (relativeError != null && !(relativeError > 0 && relativeError <= 1)) {
      throw new InputException("--rel-error", "must be above 0 and at most 1; 0.1 means ±10%");
    }
    Request request =
        Request.of(seed.orElse(base.seed()), threads())
            .withMethod(method == null ? base.method() : method);
    boolean given = particles != null || relativeError != null || timeLimit != null;
    return request
        .withParticles(given ? particles : base.particles())
        .withRelativeError(given ? relativeError : base.relativeError())
        .withTimeLimit(given ? limit() : base.timeLimit());
  }

  private @Nullable Duration limit() {
    if (timeLimit == null) {
      return null;
    }
    double seconds = Quantities.parse(timeLimit, Dimension.TIME, "--time-limit");
    if (seconds < 1e-3 || seconds > 1e9) {
      throw new InputException("--time-limit", "must be above zero, and less than 30 years");
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }
}
