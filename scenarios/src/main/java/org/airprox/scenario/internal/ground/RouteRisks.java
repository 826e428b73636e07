package org.airprox.scenario.internal.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.airprox.geo.Point;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.flight.Ramp;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Motion;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;

/**
 * The risk by crash of a sample of one traffic's flights, as planned.
 *
 * @param routes the riskiest per flight first; flights over the same corners share a route
 * @param cruiseHeight the mean height above the ground outside vertical flight, m
 * @param overUnknown the share of the flight time whose falls end on ground with no data
 */
public record RouteRisks(
    String traffic,
    RouteRisks.Figures all,
    List<RouteRisks.Line> routes,
    double cruiseHeight,
    double overUnknown) {
  /**
   * Expected fatalities of some flights. That of a single flight is its own value, with no
   * interval.
   *
   * @param seconds the mean flight time
   */
  public record Figures(int flights, double seconds, Interval perFlight, Interval perFlightHour) {}

  /** One way over the ground. */
  public record Line(List<Point> corners, Figures figures) {}

  /** Draws so many plans, each with a departure time as the traffic's demand gives it. */
  public static RouteRisks of(Scenario scenario, Traffic traffic, int flights, long seed) {
    Hazard hazard = GroundModel.of(scenario).hazard(traffic.name());
    Map<List<Point>, List<Toll>> byRoute = new LinkedHashMap<>();
    List<Toll> all = new ArrayList<>();
    double cruise = 0;
    double heights = 0;
    for (int number = 1; number <= flights; number++) {
      RandomGenerator random = Keys.stream(Keys.of(seed, Keys.flight(traffic.name(), number)));
      List<Law> timetable = traffic.timetable();
      int slot = timetable.isEmpty() ? number : 1 + random.nextInt(timetable.size());
      double departure =
          timetable.isEmpty()
              ? random.nextDouble() * scenario.duration()
              : Math.max(0, timetable.get(slot - 1).sample(random));
      List<FlightPlan.Fix> path =
          ((FlightPlan) traffic.draw(slot, random).facts()).path(scenario.wind());
      Toll toll = new Toll();
      List<Point> corners = new ArrayList<>(List.of(new Point(path.get(0).x(), path.get(0).y())));
      for (int i = 1; i < path.size(); i++) {
        FlightPlan.Fix from = path.get(i - 1);
        FlightPlan.Fix to = path.get(i);
        double seconds = to.time() - from.time();
        Motion motion =
            Motion.straight(
                departure + from.time(), Ramp.between(position(from), position(to), seconds));
        hazard.along(motion, motion.start(), motion.start() + seconds, toll);
        if (!to.vertical()) {
          cruise += seconds;
          heights +=
              seconds
                  * (from.z()
                      - hazard.level(from.x(), from.y())
                      + to.z()
                      - hazard.level(to.x(), to.y()))
                  / 2;
        }
        addCorner(corners, new Point(to.x(), to.y()));
      }
      all.add(toll);
      byRoute.computeIfAbsent(corners, any -> new ArrayList<>()).add(toll);
    }
    List<Line> routes = new ArrayList<>();
    byRoute.forEach(
        (corners, tolls) -> routes.add(new Line(List.copyOf(corners), figures(tolls, hazard))));
    routes.sort(Comparator.comparingDouble(line -> -line.figures().perFlight().mean()));
    double seconds = all.stream().mapToDouble(Toll::weight).sum();
    return new RouteRisks(
        traffic.name(),
        figures(all, hazard),
        List.copyOf(routes),
        cruise == 0 ? 0 : Math.max(0, heights / cruise),
        seconds == 0 ? 0 : all.stream().mapToDouble(Toll::overUnknown).sum() / seconds);
  }

  private static Kinematics position(FlightPlan.Fix fix) {
    return new Kinematics(fix.x(), fix.y(), fix.z(), 0, 0, 0);
  }

  /**
   * Points where only the speed or the height changes differ between flights, and are no corners.
   */
  private static void addCorner(List<Point> corners, Point exact) {
    Point next =
        new Point(Math.rint(exact.x() * 100) / 100 + 0.0, Math.rint(exact.y() * 100) / 100 + 0.0);
    int last = corners.size() - 1;
    if (corners.get(last).distance(next) < 0.1) {
      return;
    }
    if (last > 0) {
      Point before = corners.get(last - 1);
      if (before.distance(corners.get(last))
              + corners.get(last).distance(next)
              - before.distance(next)
          < 1e-3) {
        corners.remove(last);
      }
    }
    corners.add(next);
  }

  private static Figures figures(List<Toll> tolls, Hazard hazard) {
    double[] fatalities =
        tolls.stream().mapToDouble(toll -> toll.total() * hazard.crashRate()).toArray();
    double[] hours = tolls.stream().mapToDouble(toll -> toll.weight() / Day.HOUR).toArray();
    double seconds = Estimate.mean(hours) * Day.HOUR;
    if (tolls.size() == 1) {
      return new Figures(
          1,
          seconds,
          Interval.exactly(fatalities[0]),
          Interval.exactly(hours[0] == 0 ? 0 : fatalities[0] / hours[0]));
    }
    return new Figures(
        tolls.size(), seconds, Interval.ofMean(fatalities), Interval.ofRatio(fatalities, hours));
  }
}
