package org.airprox.scenario.internal.estimate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.batch.StopRule;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * How much to run.
 *
 * @param particles over all batches; null for the default, or for no end but the time limit
 */
record Effort(@Nullable Long particles, @Nullable Double relativeError, boolean timed) {
  /** The spread between fewer batches than this says too little. */
  private static final int LEAST_BATCHES = 20;

  private static final int LEAST_WITH_HITS = 10;

  /** The cap under a relative error, when neither particles nor a time limit set one. */
  private static final int CAP = 2000;

  /** Finished batches are kept in memory, so even a time limit ends here. */
  private static final int MOST_BATCHES = 20_000;

  /** An option for effort on the command line sets aside the scenario's. */
  static Effort of(Scenario scenario, Request request) {
    boolean asked =
        request.particles() != null
            || request.relativeError() != null
            || request.timeLimit() != null;
    return new Effort(
        asked ? request.particles() : scenario.file().estimate().particles(),
        request.relativeError(),
        request.timeLimit() != null);
  }

  /** A size that divides the particles if one is near, so that just that many are run. */
  int particlesInBatch(int usual) {
    if (particles == null || (relativeError != null && particles >= (long) usual * LEAST_BATCHES)) {
      return usual;
    }
    long batches =
        Math.max(particles < 2000 ? LEAST_BATCHES : Planner.BATCHES, particles / (2L * usual));
    batches = Math.min(Math.min(particles, MOST_BATCHES / 2), batches);
    for (long count = batches; count <= 2 * batches; count++) {
      if (particles % count == 0) {
        batches = count;
        break;
      }
    }
    return (int) Math.min(Integer.MAX_VALUE, (particles + batches - 1) / batches);
  }

  StopRule rule(Strategy strategy, List<ToDoubleFunction<Batch>> figures) {
    int batches = relativeError == null ? Planner.BATCHES : CAP;
    if (particles != null) {
      batches =
          (int)
              Math.min(
                  Integer.MAX_VALUE, (particles + strategy.particles() - 1) / strategy.particles());
    } else if (timed) {
      batches = MOST_BATCHES;
    }
    return relativeError == null
        ? StopRule.fixed(batches)
        : StopRule.relativeError(
            relativeError, figures, Math.min(batches, LEAST_BATCHES), LEAST_WITH_HITS, batches);
  }
}
