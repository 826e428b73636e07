package org.airprox.validation.internal.check;

import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;

/**
 * Two independent figures agree when they differ by at most 3.3 standard errors of the difference,
 * and each 95% interval is within 10% of its mean. A wide interval would agree with anything.
 */
public record Agreement(Interval first, Interval second) {
  public static final double STANDARD_ERRORS = 3.3;
  public static final double WIDEST = 0.1;
  static final String TOLERANCE = "3.3 SE, +-10%";

  public boolean holds() {
    return standardErrorsApart() <= STANDARD_ERRORS
        && reach(first) <= WIDEST
        && reach(second) <= WIDEST;
  }

  public double standardErrorsApart() {
    double difference = Math.abs(first.mean() - second.mean());
    return difference == 0
        ? 0
        : difference / Math.hypot(first.standardError(), second.standardError());
  }

  public String describe() {
    return String.format(
        Locale.ROOT,
        "%.1f standard errors apart; the intervals reach %.1f%% and %.1f%% from their means",
        standardErrorsApart(),
        100 * reach(first),
        100 * reach(second));
  }

  private static double reach(Interval figure) {
    return Math.max(figure.high() - figure.mean(), figure.mean() - figure.low())
        / Math.abs(figure.mean());
  }
}
