package org.airprox.model.kernel;

import java.util.random.RandomGenerator;
import umontreal.ssj.probdist.NormalDist;

/** The distribution of a quantity. Implementations are immutable. */
public interface Law {
  /** The probability of a value above {@code x}. */
  double above(double x);

  /** The value that is exceeded with probability {@code tail}, for a tail in (0, 1). */
  double exceededWith(double tail);

  double mean();

  default double sample(RandomGenerator random) {
    return exceededWith(openUnit(random));
  }

  /** A value drawn on the condition that it is at least {@code least}. */
  default double sampleFrom(double least, RandomGenerator random) {
    double tail = above(least) * openUnit(random);
    return tail > 0 ? Math.max(least, exceededWith(tail)) : least;
  }

  private static double openUnit(RandomGenerator random) {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  /** Always the same value. */
  record Fixed(double value) implements Law {
    @Override
    public double above(double x) {
      return x < value ? 1 : 0;
    }

    @Override
    public double exceededWith(double tail) {
      return value;
    }

    @Override
    public double mean() {
      return value;
    }
  }

  /** Uniform between two values. */
  record Uniform(double low, double high) implements Law {
    public Uniform {
      require(low <= high, "the lower bound comes first");
    }

    @Override
    public double above(double x) {
      return x >= high ? 0 : x <= low ? 1 : (high - x) / (high - low);
    }

    @Override
    public double exceededWith(double tail) {
      return high - tail * (high - low);
    }

    @Override
    public double mean() {
      return (low + high) / 2;
    }
  }

  /** Exponential with a given mean. */
  record Exponential(double mean) implements Law {
    public Exponential {
      require(mean > 0, "the mean must be positive");
    }

    @Override
    public double above(double x) {
      return x <= 0 ? 1 : Math.exp(-x / mean);
    }

    @Override
    public double exceededWith(double tail) {
      return -mean * Math.log(tail);
    }

    @Override
    public double sampleFrom(double least, RandomGenerator random) {
      return Math.max(0, least) + sample(random);
    }
  }

  /**
   * A normal law with centre {@code mu} and spread {@code sigma}, cut off below {@code floor}
   * (negative infinity for none).
   */
  record Normal(double mu, double sigma, double floor) implements Law {
    public Normal {
      require(sigma > 0, "the standard deviation must be positive");
      require(floor < mu + 6 * sigma, "nearly all of the distribution is out of range");
    }

    private double kept() {
      return NormalDist.barF01((floor - mu) / sigma);
    }

    @Override
    public double above(double x) {
      return x <= floor ? 1 : NormalDist.barF01((x - mu) / sigma) / kept();
    }

    @Override
    public double exceededWith(double tail) {
      return Math.max(floor, mu - sigma * NormalDist.inverseF01(tail * kept()));
    }

    @Override
    public double mean() {
      return mu + sigma * NormalDist.density01((floor - mu) / sigma) / kept();
    }
  }

  /** Lognormal, given by the mean and standard deviation of the quantity itself. */
  record LogNormal(double mean, double sd) implements Law {
    public LogNormal {
      require(mean > 0 && sd > 0, "the mean and the standard deviation must be positive");
    }

    private double sigma() {
      return Math.sqrt(Math.log1p(sd * sd / (mean * mean)));
    }

    @Override
    public double above(double x) {
      double sigma = sigma();
      return x <= 0 ? 1 : NormalDist.barF01(Math.log(x / mean) / sigma + sigma / 2);
    }

    @Override
    public double exceededWith(double tail) {
      double sigma = sigma();
      return mean * Math.exp(-sigma * (NormalDist.inverseF01(tail) + sigma / 2));
    }
  }
}
