package org.airprox.scenario.internal.sweep;

import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;

/** The rate of an event by which variants are compared. */
public enum Measure {
  FLIGHT("per_flight", "per flight"),
  HOUR("per_flight_hour", "per flight hour"),
  FRAME("pairs_per_frame", "pairs per frame");

  private final String key;
  private final String label;

  Measure(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** Its name in result files. */
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public Interval of(EventEstimate event) {
    return switch (this) {
      case FLIGHT -> event.perFlight();
      case HOUR -> event.perFlightHour();
      case FRAME -> event.pairsPerFrame();
    };
  }

  /** What each batch's events are divided by. */
  double[] exposure(EventEstimate event) {
    Estimate estimate = event.estimate();
    return switch (this) {
      case FLIGHT -> estimate.flights(event.definition()::covers);
      case HOUR -> estimate.hours(event.definition()::covers);
      case FRAME -> estimate.batches().stream().mapToDouble(batch -> 1).toArray();
    };
  }
}
