package org.airprox.model.kernel;

/** The law by which a failure mode switches. */
public sealed interface Failure {
  /**
   * Fails and recovers after exponential times, and starts in the stationary law.
   *
   * @param probability the share of time failed
   * @param meanDuration of one failure, s
   */
  record Outage(double probability, double meanDuration) implements Failure {
    public Outage {
      if (!(probability >= 0 && probability <= 1 && meanDuration > 0)) {
        throw new IllegalArgumentException("an outage needs a probability and a positive duration");
      }
    }

    /** The mean time to the next switch; infinite if none ever comes. */
    public double meanStay(boolean failed) {
      if (failed) {
        return probability == 1 ? Double.POSITIVE_INFINITY : meanDuration;
      }
      return meanDuration * (1 - probability) / probability;
    }
  }

  /**
   * Starts sound and never recovers.
   *
   * @param rate failures per second
   */
  record Breakdown(double rate) implements Failure {
    public Breakdown {
      if (!(rate >= 0 && Double.isFinite(rate))) {
        throw new IllegalArgumentException("a failure rate must be finite and not negative");
      }
    }
  }

  /** Decided once, at the start of a flight (or of the frame, for the region). */
  record PerFlight(double probability) implements Failure {
    public PerFlight {
      if (!(probability >= 0 && probability <= 1)) {
        throw new IllegalArgumentException("a probability must lie between 0 and 1");
      }
    }
  }
}
