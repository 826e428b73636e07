package org.airprox.model.internal.traffic;

import java.util.ArrayList;
import java.util.List;
import org.airprox.geo.Point;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Route;
import org.airprox.model.internal.flight.Terrain;

/**
 * What a mission needs to know of the ground.
 *
 * @param aboveGround whether cruise altitudes count from the ground at each corner of the route,
 *     and not from the frame's zero
 */
public record Ground(Terrain terrain, boolean aboveGround, Router router) {
  public static final Ground OPEN = new Ground(Terrain.FLAT, false, Router.DIRECT);

  /** Flies along corners at one altitude, entering and leaving level or by vertical flight. */
  public Route along(List<Point> corners, double altitude, boolean vertical) {
    Point first = corners.get(0);
    Point last = corners.get(corners.size() - 1);
    List<Leg> legs = new ArrayList<>(corners.size() + 1);
    if (vertical) {
      legs.add(Leg.vertical(first.x(), first.y(), height(first, altitude)));
    }
    for (Point corner : corners.subList(1, corners.size())) {
      legs.add(Leg.cruise(corner.x(), corner.y(), height(corner, altitude)));
    }
    if (vertical) {
      legs.add(Leg.vertical(last.x(), last.y(), level(last)));
    }
    return new Route(
        first.x(), first.y(), vertical ? level(first) : height(first, altitude), legs, vertical);
  }

  /** An altitude as a height in the frame. */
  public double height(Point point, double altitude) {
    return aboveGround ? level(point) + altitude : altitude;
  }

  /** The height of the ground. */
  public double level(Point point) {
    return terrain.height(point.x(), point.y());
  }

  static double track(Point from, Point to) {
    return Math.atan2(to.x() - from.x(), to.y() - from.y());
  }
}
