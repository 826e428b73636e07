package org.airprox.model.internal.traffic;

import java.util.ArrayList;
import java.util.List;
import org.airprox.geo.Point;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Performance;
import org.airprox.model.flight.Route;

/**
 * Another mission, flown below some areas. The aircraft descends in time to be low at the edge, and
 * climbs again beyond it.
 *
 * @param highest the greatest altitude allowed over the areas
 * @param wind its speed, which may hurry the aircraft along, m/s
 */
public record Underpass(Mission mission, Shape over, double highest, Ground ground, double wind)
    implements Mission {
  /** A stretch of the route, in metres from its start. */
  private record Stretch(double from, double to) {}

  @Override
  public Route plan(Planning planning) {
    Route route = mission.plan(planning);
    List<Stretch> low = stretches(route, planning.performance());
    if (low.isEmpty()) {
      return route;
    }
    List<Leg> legs = new ArrayList<>();
    Point start = new Point(route.x(), route.y());
    Point at = start;
    double flown = 0;
    for (Leg leg : route.legs()) {
      Point to = new Point(leg.x(), leg.y());
      double length = at.distance(to);
      double done = 0;
      for (Stretch stretch : low) {
        for (double cut : new double[] {stretch.from() - flown, stretch.to() - flown}) {
          if (cut > 0 && cut < length) {
            Point corner =
                new Point(
                    at.x() + cut / length * (to.x() - at.x()),
                    at.y() + cut / length * (to.y() - at.y()));
            legs.add(part(leg, corner, low, flown + (done + cut) / 2));
            done = cut;
          }
        }
      }
      legs.add(part(leg, to, low, flown + (done + length) / 2));
      flown += length;
      at = to;
    }
    return new Route(
        route.x(), route.y(), height(start, route.z(), low, 0), legs, route.canHover());
  }

  private Leg part(Leg leg, Point end, List<Stretch> low, double middle) {
    return new Leg(
        leg.kind(),
        end.x(),
        end.y(),
        height(end, leg.z(), low, middle),
        leg.speed(),
        leg.seconds());
  }

  private double height(Point at, double planned, List<Stretch> low, double along) {
    for (Stretch stretch : low) {
      if (stretch.from() <= along && along <= stretch.to()) {
        return Math.min(planned, ground.height(at, highest));
      }
    }
    return planned;
  }

  /** Where the aircraft is low or on its way down, in order and without overlaps. */
  private List<Stretch> stretches(Route route, Performance can) {
    List<Stretch> low = new ArrayList<>();
    Point at = new Point(route.x(), route.y());
    double flown = 0;
    for (Leg leg : route.legs()) {
      Point to = new Point(leg.x(), leg.y());
      double length = at.distance(to);
      double[] inside = over.inside(at, to);
      double drop = inside.length == 0 ? 0 : leg.z() - ground.height(to, highest);
      for (int i = 0; i < inside.length && drop > 0; i += 2) {
        double from =
            flown + inside[i] * length - drop / can.descentRate() * (can.cruiseSpeed() + wind);
        while (!low.isEmpty() && low.get(low.size() - 1).to() >= from) {
          from = Math.min(from, low.remove(low.size() - 1).from());
        }
        low.add(new Stretch(from, flown + inside[i + 1] * length));
      }
      flown += length;
      at = to;
    }
    return low;
  }
}
