package org.airprox.scenario.internal.airspace;

import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.geo.internal.zone.RoutePlanner;
import org.airprox.model.internal.traffic.Router;

/**
 * Routes round zones, between ends that are drawn outside them.
 *
 * @param cruise the zones that reach the cruise altitudes
 * @param ends those and, for vertical take-off and landing, the zones below
 * @param part where flights stay, if zones cut the plane apart
 */
record Detours(RoutePlanner cruise, RoutePlanner ends, int part) implements Router {
  @Override
  public Point end(Area area, RandomGenerator random) {
    // The loop ends: an area that is almost all closed has been refused.
    Point point = area.sample(random);
    while (!allows(point)) {
      point = area.sample(random);
    }
    return point;
  }

  boolean allows(Point point) {
    return ends.allows(point) && cruise.allows(point) && cruise.part(point) == part;
  }

  @Override
  public List<Point> route(Point from, Point to) {
    return cruise.route(from, to);
  }
}
