package org.airprox.scenario.internal.separation;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Scores how far a pair has gone towards needing a large spacing, from the mean and variance of its
 * forecast in a pilot run. For a random walk the contours are straight lines that touch the most
 * likely way to each spacing; for a steered track they are level. A poor score costs time only.
 */
final class Danger {
  private static final int PILOT_PATHS = 2000;

  /** So long after the usual moment of a crossing, the forecast says nothing more. */
  private static final int CROSSING_STEPS = 10;

  private final PairMotion motion;
  private final double[] centre;
  private final double[] scale;
  private final int lastScored;
  private final double spread;

  Danger(PairMotion motion, double probability, long key) {
    this.motion = motion;
    int last = motion.lastStep();
    double[] mean = new double[last + 1];
    double[] variance = new double[last + 1];
    int usual = pilot(mean, variance, new SplittableRandom(key));
    int focus = motion.crossing() ? usual : worstStep(mean, variance, probability);
    lastScored = motion.crossing() ? focus + CROSSING_STEPS : last;
    spread = Math.sqrt(variance[focus]);
    centre = new double[last + 1];
    scale = new double[last + 1];
    for (int step = 0; step <= last; step++) {
      centre[step] = mean[motion.crossing() ? step : Math.min(step, focus)];
      scale[step] = 2 * spread / (variance[focus] + variance[Math.min(step, focus)]);
    }
  }

  /** Roughly the number of standard deviations that the pair is heading for. */
  double of(Pair pair) {
    return pair.step > lastScored
        ? Double.NEGATIVE_INFINITY
        : (motion.forecast(pair) - centre[pair.step]) * scale[pair.step];
  }

  /** The standard deviation of the forecast when it matters most. */
  double spread() {
    return spread;
  }

  /** Fills in the moments, and gives the mean step at which a path needs its spacing. */
  private int pilot(double[] mean, double[] variance, RandomGenerator random) {
    long neededSteps = 0;
    int entering = 0;
    for (int path = 1; path <= PILOT_PATHS; path++) {
      Pair pair = motion.start(random);
      while (pair.step < motion.lastStep()) {
        motion.step(pair, random);
        double change = motion.forecast(pair) - mean[pair.step];
        mean[pair.step] += change / path;
        variance[pair.step] += change * change * (path - 1) / path / (PILOT_PATHS - 1);
      }
      neededSteps += pair.neededAt;
      entering += pair.neededAt > 0 ? 1 : 0;
    }
    return (int) Math.max(1, neededSteps / Math.max(1, entering));
  }

  private static int worstStep(double[] mean, double[] variance, double probability) {
    double deviations =
        -new NormalDistribution(null, 0, 1).inverseCumulativeProbability(probability);
    return IntStream.range(1, mean.length)
        .boxed()
        .max(
            Comparator.comparingDouble(step -> mean[step] + deviations * Math.sqrt(variance[step])))
        .orElseThrow();
  }
}
