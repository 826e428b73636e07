package org.airprox.app.internal.workbench;

import org.airprox.ips.internal.interval.Interval;

/**
 * The ratio of two independent estimates. Its limits are recovered from theirs on the log scale,
 * which keeps their skew.
 */
final class RiskRatio {
  private RiskRatio() {}

  /**
   * The mean is NaN where the baseline saw nothing, and then only the lower limit says anything.
   */
  static Interval of(Interval variant, Interval baseline) {
    if (baseline.mean() == 0) {
      return new Interval(Double.NaN, variant.low() / baseline.high(), Double.POSITIVE_INFINITY);
    }
    if (variant.mean() == 0) {
      return new Interval(0, 0, variant.high() / baseline.low());
    }
    double ratio = variant.mean() / baseline.mean();
    double down =
        Math.hypot(
            Math.log(variant.mean() / variant.low()), Math.log(baseline.high() / baseline.mean()));
    double up =
        Math.hypot(
            Math.log(variant.high() / variant.mean()), Math.log(baseline.mean() / baseline.low()));
    return new Interval(ratio, ratio * Math.exp(-down), ratio * Math.exp(up));
  }
}
