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
 * @param aboveGround whether cruise altitudes count from the ground, and not from sea level
 * @param seaLevel the height of sea level in the frame
 * @param step the longest leg of a flight that follows the ground, m
 */
public record Ground(
    Terrain terrain, boolean aboveGround, double seaLevel, double step, Router router) {
  public static final Ground OPEN =
      new Ground(Terrain.FLAT, true, 0, Double.POSITIVE_INFINITY, Router.DIRECT);

  public Ground routedBy(Router other) {
    return new Ground(terrain, aboveGround, seaLevel, step, other);
  }

  /** Flies along corners at one altitude, entering and leaving level or by vertical flight. */
  public Route along(List<Point> corners, double altitude, boolean vertical) {
    Point first = corners.get(0);
    Point last = corners.get(corners.size() - 1);
    List<Leg> legs = new ArrayList<>(corners.size() + 1);
    if (vertical) {
      legs.add(Leg.vertical(first.x(), first.y(), height(first, altitude)));
    }
    for (int i = 1; i < corners.size(); i++) {
      Point corner = corners.get(i);
      follow(corners.get(i - 1), altitude, corner, altitude, Double.NaN, legs);
      legs.add(Leg.cruise(corner.x(), corner.y(), height(corner, altitude)));
    }
    if (vertical) {
      legs.add(Leg.vertical(last.x(), last.y(), level(last)));
    }
    return new Route(
        first.x(), first.y(), vertical ? level(first) : height(first, altitude), legs, vertical);
  }

  /** Adds the legs, short of the last, that keep a flight between two corners above the ground. */
  void follow(
      Point from, double fromAltitude, Point to, double toAltitude, double speed, List<Leg> legs) {
    int steps = aboveGround ? (int) Math.ceil(from.distance(to) / step) : 0;
    for (int i = 1; i < steps; i++) {
      double share = (double) i / steps;
      Point at =
          new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
      double z = height(at, fromAltitude + share * (toAltitude - fromAltitude));
      legs.add(new Leg(Leg.Kind.CRUISE, at.x(), at.y(), z, speed, 0));
    }
  }

  /** An altitude as a height in the frame, never below the ground. */
  public double height(Point point, double altitude) {
    return aboveGround ? level(point) + altitude : Math.max(level(point), seaLevel + altitude);
  }

  /** The height of the ground. */
  public double level(Point point) {
    return terrain.height(point.x(), point.y());
  }

  static double track(Point from, Point to) {
    return Math.atan2(to.x() - from.x(), to.y() - from.y());
  }
}
