package org.airprox.scenario.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.ips.internal.splitting.StreamKeys;

/** Picks the levels in a pilot run that is left out of the estimate. */
final class Ladder {
  private static final int PARTICLES = 500;
  private static final double PASSING = 0.3;

  private Ladder() {}

  /** Rising scores, each passed by about the same share, down to about this probability. */
  static double[] climb(PairMotion motion, Danger danger, double probability, long key) {
    double[] levels = new double[(int) Math.ceil(Math.log(probability) / Math.log(PASSING))];
    List<Pair> parents =
        IntStream.range(0, PARTICLES).mapToObj(i -> motion.start(stream(key, -1, i))).toList();
    for (int level = 0; level < levels.length; level++) {
      double[] peaks = new double[PARTICLES];
      for (int i = 0; i < PARTICLES; i++) {
        peaks[i] =
            flyTo(
                Double.POSITIVE_INFINITY,
                parents.get(i % parents.size()).copy(),
                motion,
                danger,
                stream(key, level, i));
      }
      levels[level] = Arrays.stream(peaks).sorted().toArray()[(int) (PARTICLES * (1 - PASSING))];
      List<Pair> survivors = new ArrayList<>();
      for (int i = 0; i < PARTICLES; i++) {
        if (peaks[i] >= levels[level]) {
          // The same stream retraces the path, now stopping at the level.
          Pair pair = parents.get(i % parents.size()).copy();
          flyTo(levels[level], pair, motion, danger, stream(key, level, i));
          survivors.add(pair);
        }
      }
      parents = survivors;
    }
    return levels;
  }

  /** Flies the pair until its score reaches the level or its path ends; gives the highest score. */
  static double flyTo(
      double level, Pair pair, PairMotion motion, Danger danger, RandomGenerator random) {
    double peak = pair.step == 0 ? Double.NEGATIVE_INFINITY : danger.of(pair);
    while (peak < level && !motion.ended(pair)) {
      motion.step(pair, random);
      peak = Math.max(peak, danger.of(pair));
    }
    return peak;
  }

  private static RandomGenerator stream(long key, int level, int particle) {
    return new SplittableRandom(StreamKeys.child(StreamKeys.child(key, level), particle));
  }
}
