package org.airprox.scenario.internal.separation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.ips.Splittable;
import org.airprox.ips.internal.splitting.StreamKeys;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Encounters as the splitting driver sees them, after Botev and Kroese, "Efficient Monte Carlo
 * simulation via the generalized splitting method". A particle is a whole encounter, and a level is
 * a spacing that it needs. Clones part by disturbing their random numbers while staying above the
 * level. Splitting in time would fail where one draw decides, as on a steered track or in a long
 * gust.
 *
 * <p>A particle hands in its spacing at the first level that it misses, so one run gives the whole
 * tail, unbiased for any levels.
 */
final class SpacingProcess implements Splittable<SpacingProcess.Flown> {
  private static final double PASSING = 0.2;
  private static final int MOVES = 3;
  private static final double REACH = 2;
  private static final int PILOT_PARTICLES = 600;
  private static final int BINS_PER_DEVIATION = 50;
  private static final double FINEST_BIN = 1e-3;

  /** An encounter's random numbers, and the spacing that it needed. */
  record Flown(Noise.Draws draws, double needed) {}

  private final PairMotion motion;
  private final List<Double> levels = new ArrayList<>();
  private final double binWidth;

  /**
   * Picks the levels in a pilot run that is left out of the estimate.
   *
   * @param probability about the chance of passing them all; 1 gives plain sampling
   */
  SpacingProcess(Corridor corridor, double probability, long key) {
    motion = new PairMotion(corridor);
    List<Flown> pilot =
        IntStream.range(0, PILOT_PARTICLES)
            .mapToObj(i -> start(StreamKeys.child(key, i)).state())
            .toList();
    double[] entering =
        pilot.stream().mapToDouble(Flown::needed).filter(needed -> needed >= 0).toArray();
    double deviation = entering.length == 0 ? 0 : Math.sqrt(StatUtils.variance(entering));
    binWidth = Math.max(FINEST_BIN, deviation / BINS_PER_DEVIATION);
    RandomGenerator random = new SplittableRandom(key);
    for (double reached = 1; reached * PASSING > probability; ) {
      double level =
          Math.max(
              0,
              pilot.stream()
                  .mapToDouble(Flown::needed)
                  .sorted()
                  .toArray()[(int) (PILOT_PARTICLES * (1 - PASSING))]);
      List<Flown> survivors = pilot.stream().filter(flown -> flown.needed() > level).toList();
      if (survivors.isEmpty()) {
        break;
      }
      levels.add(level);
      reached *= (double) survivors.size() / PILOT_PARTICLES;
      pilot =
          IntStream.range(0, PILOT_PARTICLES)
              .mapToObj(i -> disturb(survivors.get(i % survivors.size()), levels.size(), random))
              .toList();
    }
  }

  /** Each total is a bin of needed spacing, named by its number; this is the width in metres. */
  double binWidth() {
    return binWidth;
  }

  @Override
  public int levels() {
    return levels.size();
  }

  @Override
  public Start<Flown> start(long key) {
    Noise noise = new Noise(Noise.Draws.NONE, 1, new SplittableRandom(key));
    double needed = motion.neededSpacing(noise);
    return new Start<>(new Flown(noise.draws(), needed), 1);
  }

  @Override
  public @Nullable Flown advance(Flown from, int stage, long key, Tally tally) {
    Flown flown = stage == 0 ? from : disturb(from, stage, new SplittableRandom(key));
    if (stage < levels.size() && flown.needed() > levels.get(stage)) {
      return flown;
    }
    if (flown.needed() >= 0) {
      tally.add(Long.toString((long) (flown.needed() / binWidth)), 1);
    }
    return null;
  }

  /** Moves that keep the law of an encounter, given that it passed the level before this stage. */
  private Flown disturb(Flown from, int stage, RandomGenerator random) {
    // A normal tail z deviations out is about 1/z deep, so the moves shrink as the levels rise.
    double renewed = REACH / Math.sqrt(REACH * REACH - 2 * stage * Math.log(PASSING));
    Flown flown = from;
    for (int move = 0; move < MOVES; move++) {
      Noise noise = new Noise(flown.draws(), renewed, random);
      double needed = motion.neededSpacing(noise);
      if (needed > levels.get(stage - 1)) {
        flown = new Flown(noise.draws(), needed);
      }
    }
    return flown;
  }
}
