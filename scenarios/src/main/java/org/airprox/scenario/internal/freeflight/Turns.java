package org.airprox.scenario.internal.freeflight;

import org.airprox.daa.AircraftState;
import org.airprox.daa.Encounter;
import org.airprox.daa.Resolution;

/**
 * Searches one encounter for the nearest clear headings. They lie where the relative velocity is
 * tangent to some intruder's zone, so only those are tried.
 */
final class Turns {
  /** A hovering aircraft needs some speed for a heading to mean anything, m/s. */
  private static final double LEAST_SPEED = 5;

  /**
   * From inside a zone, leave at this angle to the intruder's bearing: a right angle never does.
   */
  private static final double ESCAPE = Math.toRadians(100);

  /** Opens the gap to an intruder that flies alongside, where no tangent is near. */
  private static final double NUDGE = Math.toRadians(15);

  private final Zone zone;
  private final double aim;
  private final Encounter encounter;
  private final AircraftState own;
  private final double heading;
  private final double speed;
  private double left = Double.NEGATIVE_INFINITY;
  private double right = Double.POSITIVE_INFINITY;

  private Turns(Zone zone, double aim, Encounter encounter) {
    this.zone = zone;
    this.aim = aim;
    this.encounter = encounter;
    this.own = encounter.own();
    double east = own.vx() - encounter.windX();
    double north = own.vy() - encounter.windY();
    this.heading = Math.atan2(east, north);
    this.speed = Math.max(LEAST_SPEED, Math.sqrt(east * east + north * north));
  }

  /** Headings that pass {@code aim} m from the traffic; {@code urgent} decides the side. */
  static Resolution resolve(Zone zone, double aim, Encounter encounter, AircraftState urgent) {
    return new Turns(zone, aim, encounter).search(urgent);
  }

  private Resolution search(AircraftState urgent) {
    if (isClear(own.vx(), own.vy())) {
      return Resolution.CLEAR;
    }
    for (AircraftState other : encounter.traffic()) {
      double x = other.x() - own.x();
      double y = other.y() - own.y();
      double range = Math.sqrt(x * x + y * y);
      double bearing = Math.atan2(x, y);
      double half = range > aim ? Math.asin(aim / range) : ESCAPE;
      along(bearing - half, other);
      along(bearing + half, other);
      if (range <= aim) {
        offer(-NUDGE);
        offer(NUDGE);
      }
    }
    return new Resolution(true, after(left), after(right), prefersRight(urgent));
  }

  /** Offers the headings that make the velocity relative to an intruder point in a direction. */
  private void along(double direction, AircraftState other) {
    double east = Math.sin(direction);
    double north = Math.cos(direction);
    double airX = other.vx() - encounter.windX();
    double airY = other.vy() - encounter.windY();
    double dot = airX * east + airY * north;
    double root = Math.sqrt(dot * dot + speed * speed - airX * airX - airY * airY);
    for (int sign = -1; sign <= 1; sign += 2) {
      double closing = sign * root - dot;
      // At zero the two fly in formation, which resolves nothing. NaN fails this test too.
      if (closing > 1e-6 * speed) {
        double target = Math.atan2(airX + closing * east, airY + closing * north);
        offer(Math.IEEEremainder(target - heading, 2 * Math.PI));
      }
    }
  }

  private void offer(double turn) {
    if (turn > left && turn < right && isClear(east(turn), north(turn))) {
      left = turn < 0 ? turn : left;
      right = turn < 0 ? right : turn;
    }
  }

  private boolean isClear(double east, double north) {
    for (AircraftState other : encounter.traffic()) {
      if (zone.timeToLoss(own, own.z(), east, north, own.vz(), other) != Zone.NEVER) {
        double x = other.x() - own.x();
        double y = other.y() - own.y();
        boolean leaving = x * (other.vx() - east) + y * (other.vy() - north) > 0;
        if (!leaving) {
          return false;
        }
      }
    }
    return true;
  }

  /** Both aircraft keep the side on which they would already pass, so their turns add up. */
  private boolean prefersRight(AircraftState urgent) {
    if (Double.isInfinite(left) || Double.isInfinite(right)) {
      return Double.isFinite(right);
    }
    boolean side = passesRight(own.vx(), own.vy(), urgent);
    boolean rightKeepsIt = passesRight(east(right), north(right), urgent) == side;
    boolean leftKeepsIt = passesRight(east(left), north(left), urgent) == side;
    return rightKeepsIt == leftKeepsIt ? right <= -left : rightKeepsIt;
  }

  /** Dead ahead counts as right, whichever way rounding falls. */
  private boolean passesRight(double east, double north, AircraftState other) {
    double cross =
        (other.y() - own.y()) * (east - other.vx()) - (other.x() - own.x()) * (north - other.vy());
    return cross > -1e-3 * speed;
  }

  private double east(double turn) {
    return encounter.windX() + speed * Math.sin(heading + turn);
  }

  private double north(double turn) {
    return encounter.windY() + speed * Math.cos(heading + turn);
  }

  private double after(double turn) {
    return Double.isInfinite(turn) ? Double.NaN : (heading + turn + 2 * Math.PI) % (2 * Math.PI);
  }
}
