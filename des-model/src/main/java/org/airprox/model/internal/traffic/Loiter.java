package org.airprox.model.internal.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Route;
import org.airprox.model.kernel.Law;

/**
 * Surveillance and loitering: up from a random point of an area, on to further random points until
 * the time is up, and down wherever that is.
 *
 * @param duration of the level part, in still air
 */
public record Loiter(Area area, Law duration, Ground ground) implements Mission {
  /** In an area this small beside the distance to fly, the rest of the time is spent hovering. */
  private static final int MOST_LEGS = 2000;

  @Override
  public Route plan(Planning planning) {
    RandomGenerator random = planning.random();
    double speed = planning.performance().cruiseSpeed();
    double left = duration.sample(random) * speed;
    double altitude = planning.altitude(0);
    Point at = ground.router().end(area, random);
    List<Point> corners = new ArrayList<>(List.of(at));
    for (int leg = 0; leg < MOST_LEGS && left > 0; leg++) {
      List<Point> way = ground.router().route(at, ground.router().end(area, random));
      for (int i = 1; i < way.size() && left > 0; i++) {
        Point to = way.get(i);
        double length = at.distance(to);
        if (length > 0) {
          double part = Math.min(1, left / length);
          at = new Point(at.x() + part * (to.x() - at.x()), at.y() + part * (to.y() - at.y()));
          corners.add(at);
          left -= length;
        }
      }
    }
    Route route = ground.along(corners, altitude, true);
    if (left <= 0) {
      return route;
    }
    List<Leg> legs = new ArrayList<>(route.legs());
    legs.add(legs.size() - 1, Leg.hover(at.x(), at.y(), ground.height(at, altitude), left / speed));
    return new Route(route.x(), route.y(), route.z(), legs, true);
  }
}
