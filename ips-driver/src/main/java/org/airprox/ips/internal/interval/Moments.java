package org.airprox.ips.internal.interval;

/** The running mean and variance of one non-negative figure over batches, by Welford's method. */
public final class Moments {
  private int count;
  private int nonZero;
  private double mean;
  private double squares;
  private double largest;

  public void add(double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "a batch's figure must be finite and not negative: " + value);
    }
    count++;
    largest = Math.max(largest, value);
    nonZero += value > 0 ? 1 : 0;
    double step = value - mean;
    mean += step / count;
    squares += step * (value - mean);
  }

  public int nonZero() {
    return nonZero;
  }

  public double mean() {
    return mean;
  }

  /** The standard error of the mean; infinite with fewer than two values. */
  public double standardError() {
    return count < 2 ? Double.POSITIVE_INFINITY : Math.sqrt(squares / (count - 1) / count);
  }

  public Interval interval() {
    return Interval.ofEstimate(mean, standardError(), largest - mean, count);
  }

  /** Whether the interval's half-width is at most this share of the mean. */
  public boolean meets(double relativeError) {
    // The interval is wider than one standard error, which is much cheaper to work out.
    return standardError() <= relativeError * mean
        && interval().relativeHalfWidth() <= relativeError;
  }
}
