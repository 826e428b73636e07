package org.airprox.scenario.internal.crewed;

import org.airprox.ips.internal.interval.Interval;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** Intervals of figures that are made of other figures. */
public final class Figures {
  private Figures() {}

  /** Of independent estimates. Their distances to each limit add in squares, on a log scale. */
  public static Interval product(Interval one, Interval other) {
    double mean = one.mean() * other.mean();
    if (mean == 0) {
      return new Interval(0, 0, one.high() * other.high());
    }
    return new Interval(
        mean,
        mean
            / Math.exp(
                Math.hypot(Math.log(one.mean() / one.low()), Math.log(other.mean() / other.low()))),
        mean
            * Math.exp(
                Math.hypot(
                    Math.log(one.high() / one.mean()), Math.log(other.high() / other.mean()))));
  }

  /** Of independent estimates. Without a denominator there is no mean. */
  public static Interval ratio(Interval above, Interval below) {
    return below.mean() == 0
        ? new Interval(Double.NaN, 0, Double.POSITIVE_INFINITY)
        : product(above, new Interval(1 / below.mean(), 1 / below.high(), 1 / below.low()));
  }

  /** Student's interval for the mean of values that may be negative. */
  static Interval mean(double[] values) {
    double mean = StatUtils.mean(values);
    double reach =
        new TDistribution(null, values.length - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(StatUtils.variance(values) / values.length);
    return new Interval(mean, mean - reach, mean + reach);
  }
}
