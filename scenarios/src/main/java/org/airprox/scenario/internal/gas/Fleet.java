package org.airprox.scenario.internal.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.traffic.AltitudeRule;
import org.airprox.model.internal.traffic.Altitudes;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Law;
import org.airprox.scenario.internal.assembly.Scenario;
import org.locationtech.jts.geom.Coordinate;

/**
 * What the gas model needs to know of one traffic.
 *
 * @param airborne the mean number in the air
 * @param speeds equally likely cruise speeds, m/s
 * @param corners of a sample of its routes
 */
record Fleet(
    Traffic traffic,
    double airborne,
    List<Double> speeds,
    Altitudes heights,
    List<Coordinate> corners) {
  private static final int PLANS = 10_000;

  /** Long recorded tracks end the sample sooner. */
  private static final int MOST_FIXES = 400_000;

  private static final int SPEEDS = 24;

  /**
   * Describes a traffic.
   *
   * @param byLaw whether heights come from the altitude law, and not from a sample of plans
   */
  static Fleet of(Scenario scenario, Traffic traffic, boolean byLaw) {
    RandomGenerator random = Keys.stream(Keys.flight(traffic.name(), 0));
    Map<Long, Double> secondsAt = new TreeMap<>();
    List<Coordinate> corners = new ArrayList<>();
    double seconds = 0;
    double metres = 0;
    int plans = 0;
    for (; plans < PLANS && corners.size() < MOST_FIXES; plans++) {
      List<FlightPlan.Fix> path =
          ((FlightPlan) traffic.draw(plans + 1, random).facts()).path(scenario.wind());
      path.forEach(fix -> corners.add(new Coordinate(fix.x(), fix.y())));
      for (int i = 1; i < path.size(); i++) {
        FlightPlan.Fix from = path.get(i - 1);
        FlightPlan.Fix to = path.get(i);
        secondsAt.merge(Math.round((from.z() + to.z()) / 2), to.time() - from.time(), Double::sum);
        seconds += to.time() - from.time();
        metres += Math.hypot(to.x() - from.x(), to.y() - from.y());
      }
    }
    double all = seconds;
    List<Altitudes.Part> parts = new ArrayList<>();
    AltitudeRule rule = traffic.altitudes();
    if (byLaw && rule != null) {
      rule.sectors()
          .forEach(
              sector ->
                  sector
                      .parts()
                      .forEach(
                          part ->
                              parts.add(
                                  new Altitudes.Part(
                                      part.share() / rule.sectors().size(), part.law(), false))));
    } else {
      secondsAt.forEach(
          (z, time) ->
              parts.add(new Altitudes.Part(time / all, new Law.Uniform(z - 0.5, z + 0.5), false)));
    }
    double flight = seconds / plans;
    // Flights that all start at once are in the air together, however long the frame is.
    boolean together =
        Objects.requireNonNull(scenario.file().traffic().get(traffic.name())).count() != null;
    return new Fleet(
        traffic,
        together
            ? traffic.timetable().size()
            : traffic.expectedFlights(scenario.duration()) * flight / scenario.duration(),
        rule == null ? List.of(metres / seconds) : quantiles(traffic.type().cruiseSpeed(), SPEEDS),
        new Altitudes(parts),
        corners);
  }

  /** Equally likely values that stand for a law. */
  static List<Double> quantiles(Law law, int count) {
    return law instanceof Law.Fixed
        ? List.of(law.mean())
        : IntStream.range(0, count).mapToObj(i -> law.exceededWith((i + 0.5) / count)).toList();
  }

  /** The mean number of others that one of its aircraft finds in the air. */
  double others() {
    return traffic.isPoisson() ? airborne : airborne * (1 - 1.0 / traffic.timetable().size());
  }
}
