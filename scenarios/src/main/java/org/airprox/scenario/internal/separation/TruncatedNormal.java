package org.airprox.scenario.internal.separation;

import java.util.random.RandomGenerator;

/** Exact draws by rejection, after Robert, "Simulation of truncated normal variables". */
final class TruncatedNormal {
  private static final double WIDE = 2.5;

  private TruncatedNormal() {}

  /** A standard normal number, given that it lies between the bounds. */
  static double draw(double low, double high, RandomGenerator random) {
    if (high < 0) {
      return -draw(-high, -low, random);
    }
    double mode = Math.max(0, low);
    double rate = (mode + Math.sqrt(mode * mode + 4)) / 2;
    while (true) {
      double z;
      double cost;
      if ((high - low) * rate < WIDE) {
        z = low + (high - low) * random.nextDouble();
        cost = (z * z - mode * mode) / 2;
      } else if (low > 0) {
        z = low + random.nextExponential() / rate;
        cost = (z - rate) * (z - rate) / 2;
      } else {
        z = random.nextGaussian();
        cost = 0;
      }
      if (z >= low && z <= high && random.nextExponential() >= cost) {
        return z;
      }
    }
  }
}
