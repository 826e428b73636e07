package org.airprox.scenario.internal.sweep;

import java.util.stream.IntStream;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/** The ratio of two estimates whose batches of the same index may share random numbers. */
public final class RiskRatio {
  /** Two standard errors of this many hits make the 95% bound on a count of none. */
  private static final double UNSEEN_HITS = 1.9;

  private RiskRatio() {}

  /**
   * A variant's rate over the baseline's; null if the baseline had no hit. The interval is that of
   * the logarithm, linearised, with each batch set against its partner.
   */
  public static @Nullable Interval of(
      EventEstimate variant, EventEstimate baseline, Measure measure) {
    Interval above = measure.of(variant);
    Interval below = measure.of(baseline);
    if (!(below.mean() > 0)) {
      return null;
    }
    if (above.mean() == 0) {
      return new Interval(0, 0, above.high() / below.low());
    }
    double ratio = above.mean() / below.mean();
    double[] up = influence(variant, measure);
    double[] down = influence(baseline, measure);
    int batches = Math.min(up.length, down.length);
    if (batches < 2) {
      return new Interval(ratio, 0, Double.POSITIVE_INFINITY);
    }
    // Variants that agreed in every hit so far may still differ in the next few.
    double hits =
        Math.min(variant.contributions().effectiveSize(), baseline.contributions().effectiveSize());
    double variance = Math.pow(UNSEEN_HITS / hits, 2);
    for (int i = 0; i < Math.max(up.length, down.length); i++) {
      variance += Math.pow((i < up.length ? up[i] : 0) - (i < down.length ? down[i] : 0), 2);
    }
    double student = new TDistribution(null, batches - 1).inverseCumulativeProbability(0.975);
    double factor = Math.exp(student * Math.sqrt(variance));
    return new Interval(ratio, ratio / factor, ratio * factor);
  }

  /** Each batch's part in the rate's relative error. The squares add up to its variance. */
  private static double[] influence(EventEstimate event, Measure measure) {
    double[] events = event.values();
    double[] exposure = measure.exposure(event);
    double meanEvents = Estimate.mean(events);
    double meanExposure = Estimate.mean(exposure);
    double scale = Math.sqrt(events.length * (events.length - 1.0));
    return IntStream.range(0, events.length)
        .mapToDouble(i -> (events[i] / meanEvents - exposure[i] / meanExposure) / scale)
        .toArray();
  }
}
