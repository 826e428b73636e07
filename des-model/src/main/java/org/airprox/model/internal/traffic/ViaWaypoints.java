package org.airprox.model.internal.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.geo.Point;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Route;
import org.airprox.model.kernel.Law;
import org.jspecify.annotations.Nullable;

/** The route mission through waypoints, each with its own altitude, speed and hover if wanted. */
public record ViaWaypoints(
    List<ViaWaypoints.Waypoint> waypoints, boolean bothWays, boolean vertical, Ground ground)
    implements Mission {
  /**
   * A point of the route.
   *
   * @param altitude null for the traffic's
   * @param speed on the way to it; null for the cruise speed
   * @param hover how long the aircraft waits there; null for no stop
   */
  public record Waypoint(
      Point point, @Nullable Law altitude, @Nullable Law speed, @Nullable Law hover) {}

  @Override
  public Route plan(Planning planning) {
    RandomGenerator random = planning.random();
    List<Waypoint> way = new ArrayList<>(waypoints);
    if (random.nextBoolean() && bothWays) {
      Collections.reverse(way);
    }
    Point first = way.get(0).point();
    Point last = way.get(way.size() - 1).point();
    double cruise =
        way.stream().allMatch(each -> each.altitude() != null)
            ? Double.NaN
            : planning.altitude(Ground.track(first, last));
    List<Leg> legs = new ArrayList<>();
    double start = ground.level(first);
    double before = 0;
    boolean hovers = vertical;
    for (int i = 0; i < way.size(); i++) {
      Waypoint to = way.get(i);
      Point at = to.point();
      double altitude = draw(to.altitude(), cruise, random);
      double z = ground.height(at, altitude);
      if (i > 0) {
        boolean above = at.equals(way.get(i - 1).point());
        Leg.Kind kind = above ? Leg.Kind.VERTICAL : Leg.Kind.CRUISE;
        double speed = draw(to.speed(), Double.NaN, random);
        ground.follow(way.get(i - 1).point(), before, at, altitude, speed, legs);
        legs.add(new Leg(kind, at.x(), at.y(), z, speed, 0));
      } else if (vertical) {
        legs.add(Leg.vertical(at.x(), at.y(), z));
      } else {
        start = z;
      }
      before = altitude;
      if (to.hover() != null) {
        legs.add(Leg.hover(at.x(), at.y(), z, to.hover().sample(random)));
        hovers = true;
      }
    }
    if (vertical) {
      legs.add(Leg.vertical(last.x(), last.y(), ground.level(last)));
    }
    return new Route(first.x(), first.y(), start, legs, hovers);
  }

  private static double draw(@Nullable Law law, double otherwise, RandomGenerator random) {
    return law == null ? otherwise : law.sample(random);
  }
}
