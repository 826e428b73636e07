package org.airprox.scenario.internal.separation;

import java.util.SplittableRandom;
import org.airprox.ips.Splittable;
import org.jspecify.annotations.Nullable;

/**
 * A pair as the splitting driver sees it. Every path hands in the spacing that it needed when it
 * ends, in whichever stage, so the tail is unbiased at all spacings and for any levels.
 */
final class SpacingProcess implements Splittable<Pair> {
  private final PairMotion motion;
  private final Danger danger;
  private final double[] levels;
  private final double binWidth;

  SpacingProcess(PairMotion motion, Danger danger, double[] levels, double binWidth) {
    this.motion = motion;
    this.danger = danger;
    this.levels = levels.clone();
    this.binWidth = binWidth;
  }

  @Override
  public int levels() {
    return levels.length;
  }

  @Override
  public Start<Pair> start(long key) {
    return new Start<>(motion.start(new SplittableRandom(key)), 1);
  }

  /** Each total is a bin of needed spacing, named by its number. */
  @Override
  public @Nullable Pair advance(Pair from, int stage, long key, Tally tally) {
    Pair pair = from.copy();
    double level = stage < levels.length ? levels[stage] : Double.POSITIVE_INFINITY;
    if (Ladder.flyTo(level, pair, motion, danger, new SplittableRandom(key)) >= level) {
      return pair;
    }
    if (pair.needed >= 0) {
      tally.add(Long.toString((long) (pair.needed / binWidth)), 1);
    }
    return null;
  }
}
