package org.airprox.model.internal.flight;

import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Performance;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;
import org.jspecify.annotations.Nullable;

/**
 * The next piece of horizontal flight: a turn, or a straight run at a steady acceleration.
 *
 * @param vx the velocity over the ground at its start, which may differ from that before
 * @param seconds how long it lasts
 */
record Lateral(double vx, double vy, double ax, double ay, double turnRate, double seconds) {
  /** Closer than this, in metres or m/s, counts as there. */
  static final double CLOSE = 1e-3;

  static final Lateral STILL = new Lateral(0, 0, 0, 0, 0, Double.POSITIVE_INFINITY);

  private static final double ALIGNED = 1e-3;
  private static final int SCAN_STEPS = 24;
  private static final int HALVINGS = 22;

  static Lateral steady(double vx, double vy, double seconds) {
    return new Lateral(vx, vy, 0, 0, 0, seconds);
  }

  static Lateral turn(Kinematics now, double rate, double seconds) {
    return new Lateral(now.vx(), now.vy(), 0, 0, rate, seconds);
  }

  private static Lateral run(
      double east, double north, double speed, double acceleration, double seconds) {
    return new Lateral(
        east * speed, north * speed, east * acceleration, north * acceleration, 0, seconds);
  }

  /** Brakes to a hover. */
  static Lateral stop(Kinematics now, double deceleration) {
    double speed = now.groundSpeed();
    return speed < CLOSE || Double.isInfinite(deceleration)
        ? STILL
        : run(now.vx() / speed, now.vy() / speed, speed, -deceleration, speed / deceleration);
  }

  /** Turns the shorter way onto a heading, takes up the airspeed, and drifts with the wind. */
  static Lateral onto(
      double heading, Kinematics now, double airspeed, double rate, Performance can, Wind wind) {
    double speed = wind.airspeed(now);
    double angle = Math.IEEEremainder(heading - wind.heading(now), 2 * Math.PI);
    if (speed > CLOSE && Math.abs(angle) > ALIGNED && Double.isFinite(rate)) {
      return turn(now, Math.copySign(rate, angle), Math.abs(angle) / rate);
    }
    double east = Math.sin(heading);
    double north = Math.cos(heading);
    double change = airspeed > speed ? can.acceleration() : -can.deceleration();
    Lateral inAir =
        Math.abs(airspeed - speed) < CLOSE || Double.isInfinite(change)
            ? run(east, north, airspeed, 0, Double.POSITIVE_INFINITY)
            : run(east, north, speed, change, (airspeed - speed) / change);
    return new Lateral(
        inAir.vx + wind.x(), inAir.vy + wind.y(), inAir.ax, inAir.ay, 0, inAir.seconds);
  }

  /** Flies to the end of a leg, coming to a halt there if {@code halt}. */
  static Lateral towards(
      Leg leg,
      boolean halt,
      Kinematics now,
      double airspeed,
      double rate,
      Performance can,
      Wind wind) {
    double distance = distance(leg, now);
    double east = (leg.x() - now.x()) / distance;
    double north = (leg.y() - now.y()) / distance;
    double speed = now.groundSpeed();
    if (speed > CLOSE && Double.isFinite(rate) && !pointsAt(leg, now)) {
      Lateral turn = turnTowards(leg, now, rate, wind);
      if (turn != null) {
        return turn;
      }
    }
    double wanted = wind.groundSpeed(airspeed, east, north);
    double change = wanted > speed ? can.acceleration() : -can.deceleration();
    if (Math.abs(wanted - speed) < CLOSE || Double.isInfinite(change)) {
      speed = wanted;
      change = 0;
    }
    double brake = halt ? can.deceleration() : Double.POSITIVE_INFINITY;
    double free = distance - speed * speed / (2 * brake);
    if (free < CLOSE / 2 && speed > 0 && Double.isFinite(brake)) {
      return run(east, north, speed, -speed * speed / (2 * distance), 2 * distance / speed);
    }
    if (change == 0) {
      return run(east, north, speed, 0, free / speed);
    }
    // Changing speed moves the braking point too.
    double room = free / (1 + change / brake);
    double reached = speed * speed + 2 * change * room;
    double limit = change > 0 ? wanted * wanted : Double.POSITIVE_INFINITY;
    double end =
        Math.sqrt(Math.min(limit, change > 0 ? reached : Math.max(reached, wanted * wanted)));
    return run(east, north, speed, change, (end - speed) / change);
  }

  static double distance(Leg leg, Kinematics now) {
    double dx = leg.x() - now.x();
    double dy = leg.y() - now.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  private static boolean pointsAt(Leg leg, Kinematics now) {
    return Math.abs(leftOf(leg, now)) <= ALIGNED * ahead(leg, now);
  }

  private static double leftOf(Leg leg, Kinematics now) {
    return now.vx() * (leg.y() - now.y()) - now.vy() * (leg.x() - now.x());
  }

  private static double ahead(Leg leg, Kinematics now) {
    return now.vx() * (leg.x() - now.x()) + now.vy() * (leg.y() - now.y());
  }

  /**
   * The shortest turn after which the track points at the leg's end. A point inside one turning
   * circle is reached by turning the other way, so no aircraft orbits its destination. Null if the
   * wind allows neither; the aircraft then turns at once.
   */
  private static @Nullable Lateral turnTowards(Leg leg, Kinematics now, double rate, Wind wind) {
    Motion right = Motion.turning(0, now, rate, wind.x(), wind.y());
    Motion left = Motion.turning(0, now, -rate, wind.x(), wind.y());
    double step = 2 * Math.PI / SCAN_STEPS / rate;
    for (int i = 0; i < SCAN_STEPS; i++) {
      double byRight = alignment(leg, right, i * step, (i + 1) * step);
      double byLeft = alignment(leg, left, i * step, (i + 1) * step);
      if (Math.min(byRight, byLeft) < Double.POSITIVE_INFINITY) {
        return byRight <= byLeft ? turn(now, rate, byRight) : turn(now, -rate, byLeft);
      }
    }
    return null;
  }

  private static double alignment(Leg leg, Motion turn, double first, double last) {
    boolean side = leftOf(leg, turn.at(first)) > 0;
    if (side == leftOf(leg, turn.at(last)) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    double low = first;
    double high = last;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (side == leftOf(leg, turn.at(middle)) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return pointsAt(leg, turn.at(high)) ? high : Double.POSITIVE_INFINITY;
  }
}
