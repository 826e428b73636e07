package org.airprox.model.internal.traffic;

import java.util.random.RandomGenerator;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Route;

/** The transit and air-taxi missions: from a random point of one area to one of another. */
public record PointToPoint(Area from, Area to, boolean bothWays, boolean vertical, Ground ground)
    implements Mission {
  @Override
  public Route plan(Planning planning) {
    RandomGenerator random = planning.random();
    Point one = ground.router().end(from, random);
    Point other = ground.router().end(to, random);
    boolean back = random.nextBoolean() && bothWays;
    Point start = back ? other : one;
    Point end = back ? one : other;
    double altitude = planning.altitude(Ground.track(start, end));
    return ground.along(ground.router().route(start, end), altitude, vertical);
  }
}
