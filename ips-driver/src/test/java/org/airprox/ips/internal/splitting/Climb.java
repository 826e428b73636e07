package org.airprox.ips.internal.splitting;

import java.util.Map;
import java.util.SplittableRandom;
import org.airprox.ips.Splittable;
import org.jspecify.annotations.Nullable;

/**
 * A path that passes each stage with a fixed chance. A rare "failed" mode passes far more easily,
 * and is started too often, with a weight to match.
 */
public record Climb(int levels) implements Splittable<Climb.State> {
  static final double FAILED = 1e-4;
  private static final double PROPOSED = 0.1;

  public record State(boolean failed, double trace) {}

  static double pass(boolean failed) {
    return failed ? 0.8 : 0.25;
  }

  public static double chanceOfPassing(int stages) {
    return FAILED * Math.pow(pass(true), stages) + (1 - FAILED) * Math.pow(pass(false), stages);
  }

  @Override
  public Start<State> start(long key) {
    boolean failed = new SplittableRandom(key).nextDouble() < PROPOSED;
    return new Start<>(
        new State(failed, 0), failed ? FAILED / PROPOSED : (1 - FAILED) / (1 - PROPOSED));
  }

  @Override
  public @Nullable State advance(State from, int stage, long key, Tally tally) {
    double draw = new SplittableRandom(key).nextDouble();
    if (draw >= pass(from.failed())) {
      tally.add("ended", 1);
      return null;
    }
    State next = new State(from.failed(), from.trace() + draw);
    if (stage == levels) {
      tally.add("ended", 1);
      tally.add("hit", 1);
      tally.mark(
          "hit",
          Map.of("trace", next.trace(), "range", Double.POSITIVE_INFINITY),
          Map.of("failed", "" + from.failed()));
    }
    return next;
  }

  @Override
  public long stratum(State state) {
    return state.failed() ? 1 : 0;
  }
}
