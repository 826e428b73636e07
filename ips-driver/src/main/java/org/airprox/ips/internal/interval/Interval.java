package org.airprox.ips.internal.interval;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** An estimate with its two-sided 95% confidence interval. */
public record Interval(double mean, double low, double high) implements Serializable {
  /** The 97.5% point of the standard normal law. */
  public static final double Z = 1.959963984540054;

  private static final double TAIL = 0.025;
  private static final double ROOT_ACCURACY = 1e-18;

  /** From this shape on, the Wilson-Hilferty quantile is good to one part in a million. */
  private static final double LARGE_SHAPE = 1000;

  /** A value that has no sampling error. */
  public static Interval exactly(double value) {
    return new Interval(value, value, value);
  }

  /**
   * The mean of independent, non-negative values, which may be skewed and mostly zero. Equal values
   * give a point, so a caller with nothing but zeros must find an upper bound elsewhere. Fewer than
   * two values give the interval from 0 to infinity.
   */
  public static Interval ofMean(double[] perBatch) {
    return moments(perBatch).interval();
  }

  /**
   * The ratio of two means over the same batches, linearised. A denominator of nothing but zeros
   * gives the interval from 0 to infinity.
   */
  public static Interval ofRatio(double[] numerator, double[] denominator) {
    int count = numerator.length;
    if (count != denominator.length) {
      throw new IllegalArgumentException("a ratio needs both figures from every batch");
    }
    double above = moments(numerator).mean();
    double below = moments(denominator).mean();
    double ratio = above == 0 ? 0 : above / below;
    if (below == 0) {
      return new Interval(ratio, 0, Double.POSITIVE_INFINITY);
    }
    double squares = 0;
    double excess = 0;
    for (int i = 0; i < count; i++) {
      double residual = numerator[i] - ratio * denominator[i];
      squares += residual * residual;
      excess = Math.max(excess, residual);
    }
    return ofEstimate(
        ratio, Math.sqrt(squares / (count - 1) / count) / below, excess / below, count);
  }

  /** The Clopper-Pearson interval of a binomial proportion. */
  public static Interval ofProportion(long hits, long trials) {
    if (trials < 1 || hits < 0 || hits > trials) {
      throw new IllegalArgumentException(hits + " hits in " + trials + " trials");
    }
    return new Interval(
        (double) hits / trials,
        hits == 0 ? 0 : betaQuantile(hits, trials - hits + 1, TAIL),
        hits == trials ? 1 : betaQuantile(hits + 1, trials - hits, 1 - TAIL));
  }

  /**
   * A gamma interval after Fay and Feuer, "Confidence intervals for directly standardized rates".
   * The estimate is read as so many equal hits. The upper limit allows for one more hit, as heavy
   * as the largest batch if that is heavier, since a low estimate is one that missed its large
   * batches. Counts get the exact Poisson interval. The standard error is first widened by
   * Student's factor, because it is itself estimated.
   *
   * @param excess how far the largest batch lies above the mean
   */
  static Interval ofEstimate(double mean, double standardError, double excess, int batches) {
    if (batches < 2) {
      return new Interval(mean, 0, Double.POSITIVE_INFINITY);
    }
    if (standardError == 0 || mean == 0) {
      return exactly(mean);
    }
    double student = new TDistribution(null, batches - 1).inverseCumulativeProbability(1 - TAIL);
    // The variance and the weight of one more hit, in units of the mean.
    double variance = Math.pow(standardError * student / Z / mean, 2);
    double oneMore = Math.max(variance, excess / batches / mean);
    double scale = (variance + oneMore * oneMore) / (1 + oneMore);
    return new Interval(
        mean,
        mean * Math.min(1, variance * gammaQuantile(1 / variance, false)),
        mean * Math.max(1, scale * gammaQuantile((1 + oneMore) / scale, true)));
  }

  /** Half the width as a share of the mean; infinite when the mean is 0. */
  public double relativeHalfWidth() {
    return mean == 0 ? Double.POSITIVE_INFINITY : (high - low) / 2 / Math.abs(mean);
  }

  /** The standard error that a normal interval of this width would have. */
  public double standardError() {
    return (high - low) / (2 * Z);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** This interval in another unit; the factor is positive. */
  public Interval times(double factor) {
    return new Interval(mean * factor, low * factor, high * factor);
  }

  private static Moments moments(double[] values) {
    Moments moments = new Moments();
    Arrays.stream(values).forEach(moments::add);
    return moments;
  }

  private static double gammaQuantile(double shape, boolean upper) {
    if (shape >= LARGE_SHAPE) {
      return shape * Math.pow(1 - 1 / (9 * shape) + (upper ? Z : -Z) / (3 * Math.sqrt(shape)), 3);
    }
    return new GammaDistribution(null, shape, 1, ROOT_ACCURACY)
        .inverseCumulativeProbability(upper ? 1 - TAIL : TAIL);
  }

  private static double betaQuantile(long alpha, long beta, double probability) {
    return new BetaDistribution(null, (double) alpha, (double) beta, ROOT_ACCURACY)
        .inverseCumulativeProbability(probability);
  }
}
