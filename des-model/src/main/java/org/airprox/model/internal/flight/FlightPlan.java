package org.airprox.model.internal.flight;

import java.util.ArrayList;
import java.util.List;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Performance;
import org.airprox.model.flight.Route;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;

/**
 * All that is drawn for a flight before it departs.
 *
 * @param wrongLayer whether the operator planned it in the wrong altitude layer
 */
public record FlightPlan(Route route, Performance performance, boolean wrongLayer) {
  /** A corner of the planned path, at a time after departure. */
  public record Fix(double time, double x, double y, double z, boolean vertical) {}

  /**
   * The path as straight pieces, each ending at a fix. Speeding up, slowing down and turning have
   * pieces of their own.
   */
  public List<Fix> path(Wind wind) {
    List<Fix> path = new ArrayList<>(route.legs().size() + 3);
    path.add(new Fix(0, route.x(), route.y(), route.z(), false));
    for (int i = 0; i < route.legs().size(); i++) {
      Leg leg = route.legs().get(i);
      Fix at = path.get(path.size() - 1);
      double rate = leg.z() > at.z() ? performance.climbRate() : performance.descentRate();
      switch (leg.kind()) {
        case HOVER, TIMED -> advance(path, leg, 1, leg.seconds());
        case VERTICAL -> advance(path, leg, 1, Math.abs(leg.z() - at.z()) / rate);
        case CRUISE -> cruise(path, i, wind);
      }
    }
    return path;
  }

  /** Adds the fix that lies a share of the way from the last one to the end of a leg. */
  private static void advance(List<Fix> path, Leg leg, double share, double seconds) {
    Fix at = path.get(path.size() - 1);
    if (seconds > 0) {
      path.add(
          new Fix(
              at.time() + seconds,
              at.x() + share * (leg.x() - at.x()),
              at.y() + share * (leg.y() - at.y()),
              at.z() + share * (leg.z() - at.z()),
              leg.kind() == Leg.Kind.VERTICAL));
    }
  }

  /** The planned flight time, s. */
  public double duration(Wind wind) {
    List<Fix> path = path(wind);
    return path.get(path.size() - 1).time();
  }

  /** Adds the turn from the last piece towards a leg's end, as a few chords. */
  private void turn(List<Fix> path, Leg leg, Wind wind) {
    if (path.size() < 2 || Double.isInfinite(performance.turnRate())) {
      return;
    }
    Fix at = path.get(path.size() - 1);
    Fix before = path.get(path.size() - 2);
    double seconds = at.time() - before.time();
    Kinematics now =
        new Kinematics(
            at.x(),
            at.y(),
            at.z(),
            (at.x() - before.x()) / seconds,
            (at.y() - before.y()) / seconds,
            0);
    if (now.groundSpeed() < Lateral.CLOSE || Lateral.distance(leg, now) < Lateral.CLOSE) {
      return;
    }
    Lateral turn =
        Lateral.towards(leg, false, now, airspeed(leg), performance.turnRate(), performance, wind);
    Motion arc = Motion.turning(0, now, turn.turnRate(), wind.x(), wind.y());
    int chords =
        turn.turnRate() == 0
            ? 0
            : (int) Math.ceil(Math.abs(turn.turnRate()) * turn.seconds() / (Math.PI / 2));
    for (int i = 1; i <= chords; i++) {
      double after = turn.seconds() * i / chords;
      Kinematics on = arc.at(after);
      path.add(
          new Fix(
              Math.max(at.time() + after, Math.nextUp(at.time())), on.x(), on.y(), at.z(), false));
    }
  }

  private void cruise(List<Fix> path, int index, Wind wind) {
    Leg leg = route.legs().get(index);
    turn(path, leg, wind);
    Fix from = path.get(path.size() - 1);
    double dx = leg.x() - from.x();
    double dy = leg.y() - from.y();
    double length = Math.sqrt(dx * dx + dy * dy);
    if (length == 0) {
      return;
    }
    double speed = wind.groundSpeed(airspeed(leg), dx / length, dy / length);
    double half = speed * speed / 2;
    double up = isStill(route.legs(), index - 1) ? half / performance.acceleration() : 0;
    double down = isStill(route.legs(), index + 1) ? half / performance.deceleration() : 0;
    if (up + down >= length) {
      advance(path, leg, 1, 2 * Math.sqrt(length * (up + down)) / speed);
      return;
    }
    double steady = length - up - down;
    advance(path, leg, up / length, 2 * up / speed);
    advance(path, leg, steady / (steady + down), steady / speed);
    advance(path, leg, 1, 2 * down / speed);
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
