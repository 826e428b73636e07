package org.airprox.scenario;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.EventEstimate;

/** How often one event happens. With no hit, a mean is 0 and only its upper limit says anything. */
public final class EventResult {
  private final EventEstimate event;

  EventResult(EventEstimate event) {
    this.event = event;
  }

  static Figure figure(Interval interval) {
    return new Figure(interval.mean(), interval.low(), interval.high());
  }

  /** Pairs of flights that have the event, per time frame. */
  public Figure pairsPerFrame() {
    return figure(event.pairsPerFrame());
  }

  /** The probability of at least one in a frame. Tagged pairs cannot tell. */
  public Optional<Figure> probabilityPerFrame() {
    return Optional.ofNullable(event.probabilityPerFrame()).map(EventResult::figure);
  }

  /** Aircraft involved, so two for each pair, per flight of the traffics that the event covers. */
  public Figure perFlight() {
    return figure(event.perFlight());
  }

  /** One traffic's aircraft involved, per flight of its own. */
  public Figure perFlight(String traffic) {
    return figure(event.perFlight(covered(traffic)));
  }

  /** Aircraft involved per hour flown by the traffics that the event covers. */
  public Figure perFlightHour() {
    return figure(event.perFlightHour());
  }

  /** One traffic's aircraft involved, per hour that it flies. */
  public Figure perFlightHour(String traffic) {
    return figure(event.perFlightHour(covered(traffic)));
  }

  /** By mode, the share of the aircraft involved that had it on; {@code nominal} for none. */
  public Map<String, Figure> byCondition() {
    Map<String, Figure> shares = new TreeMap<>();
    event.shares("condition").forEach((mode, share) -> shares.put(mode, figure(share)));
    return Collections.unmodifiableMap(shares);
  }

  private String covered(String traffic) {
    if (!event.estimate().scenario().file().traffic().containsKey(traffic)
        || !event.definition().covers(traffic)) {
      throw new IllegalArgumentException(
          "the event " + event.name() + " covers no traffic " + traffic);
    }
    return traffic;
  }
}
