package org.airprox.scenario.internal.capacity;

import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.ground.Fatalities;
import org.airprox.scenario.internal.ground.GroundModel;
import org.jspecify.annotations.Nullable;

/**
 * A target that the demand must meet.
 *
 * @param event null for fatalities
 * @param traffic judges the event's rate for this traffic alone
 */
public record Goal(@Nullable String event, Goal.Per per, double limit, @Nullable String traffic) {
  private static final double HOUR = 3600;

  /** What the figure is divided by. */
  public enum Per {
    FLIGHT_HOUR,
    FLIGHT,
    /** An hour of the time frame. An event then counts once for each pair. */
    HOUR;

    /** As the user writes it. */
    public String key() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The figure, in words. */
  public String figure() {
    return (event == null ? "fatalities" : event)
        + " per "
        + (traffic == null ? "" : traffic + " ")
        + per.key().replace('-', ' ');
  }

  Interval measure(Estimate estimate) {
    double frameHours = estimate.scenario().duration() / HOUR;
    if (event == null) {
      Interval rate = new Fatalities(estimate, GroundModel.of(estimate.scenario())).total();
      double hours = Estimate.mean(estimate.hours(any -> true));
      return switch (per) {
        case FLIGHT_HOUR -> rate;
        case FLIGHT -> rate.times(hours / Estimate.mean(estimate.flights(any -> true)));
        case HOUR -> rate.times(hours / frameHours);
      };
    }
    EventEstimate figures = estimate.event(event);
    return switch (per) {
      case FLIGHT_HOUR ->
          traffic == null ? figures.perFlightHour() : figures.perFlightHour(traffic);
      case FLIGHT -> traffic == null ? figures.perFlight() : figures.perFlight(traffic);
      case HOUR -> figures.pairsPerFrame().times(1 / frameHours);
    };
  }
}
