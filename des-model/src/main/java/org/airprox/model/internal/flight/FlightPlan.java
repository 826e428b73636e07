package org.airprox.model.internal.flight;

import java.util.ArrayList;
import java.util.List;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Performance;
import org.airprox.model.flight.Route;

/**
 * All that is drawn for a flight before it departs.
 *
 * @param wrongLayer whether the operator planned it in the wrong altitude layer
 */
public record FlightPlan(Route route, Performance performance, boolean wrongLayer) {
  /** A corner of the planned path, at a time after departure. */
  public record Fix(double time, double x, double y, double z, boolean vertical) {}

  /**
   * The path as straight pieces, each ending at a fix. Time for speeding up and slowing down is
   * included, and turns are not.
   */
  public List<Fix> path(Wind wind) {
    List<Fix> path = new ArrayList<>(route.legs().size() + 1);
    Fix at = new Fix(0, route.x(), route.y(), route.z(), false);
    path.add(at);
    for (int i = 0; i < route.legs().size(); i++) {
      Leg leg = route.legs().get(i);
      double seconds =
          switch (leg.kind()) {
            case HOVER, TIMED -> leg.seconds();
            case VERTICAL ->
                Math.abs(leg.z() - at.z())
                    / (leg.z() > at.z() ? performance.climbRate() : performance.descentRate());
            case CRUISE -> cruiseTime(at, i, wind);
          };
      if (seconds > 0) {
        at =
            new Fix(
                at.time() + seconds, leg.x(), leg.y(), leg.z(), leg.kind() == Leg.Kind.VERTICAL);
        path.add(at);
      }
    }
    return path;
  }

  /** The planned flight time, s. */
  public double duration(Wind wind) {
    List<Fix> path = path(wind);
    return path.get(path.size() - 1).time();
  }

  private double cruiseTime(Fix from, int index, Wind wind) {
    Leg leg = route.legs().get(index);
    double dx = leg.x() - from.x();
    double dy = leg.y() - from.y();
    double length = Math.sqrt(dx * dx + dy * dy);
    if (length == 0) {
      return 0;
    }
    double speed = wind.groundSpeed(airspeed(leg), dx / length, dy / length);
    return length / speed
        + (isStill(route.legs(), index - 1) ? speed / performance.acceleration() / 2 : 0)
        + (isStill(route.legs(), index + 1) ? speed / performance.deceleration() / 2 : 0);
  }

  double airspeed(Leg leg) {
    return Double.isNaN(leg.speed()) ? performance.cruiseSpeed() : leg.speed();
  }

  /** Whether a leg exists and is flown with no ground speed. */
  static boolean isStill(List<Leg> legs, int index) {
    return index >= 0
        && index < legs.size()
        && (legs.get(index).kind() == Leg.Kind.VERTICAL
            || legs.get(index).kind() == Leg.Kind.HOVER);
  }
}
