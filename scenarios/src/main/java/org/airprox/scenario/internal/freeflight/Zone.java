package org.airprox.scenario.internal.freeflight;

import org.airprox.daa.AircraftState;

/**
 * A protected cylinder and how far ahead it is guarded.
 *
 * @param radius m
 * @param halfHeight m
 * @param lookAhead s
 */
record Zone(double radius, double halfHeight, double lookAhead) {
  static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double STILL = 1e-9;

  /** Seconds until separation is lost in straight flight: 0 if it is, NEVER if not in time. */
  double timeToLoss(AircraftState own, AircraftState other) {
    return timeToLoss(own, own.z(), own.vx(), own.vy(), own.vz(), other);
  }

  /** The same, were the ownship at another altitude or velocity. */
  double timeToLoss(
      AircraftState own,
      double altitude,
      double east,
      double north,
      double up,
      AircraftState other) {
    double first = 0;
    double last = lookAhead;
    double z = other.z() - altitude;
    double vz = other.vz() - up;
    if (Math.abs(vz) > STILL) {
      double half = halfHeight / Math.abs(vz);
      first = Math.max(first, -z / vz - half);
      last = Math.min(last, -z / vz + half);
    } else if (Math.abs(z) >= halfHeight) {
      return NEVER;
    }
    double x = other.x() - own.x();
    double y = other.y() - own.y();
    double vx = other.vx() - east;
    double vy = other.vy() - north;
    double excess = x * x + y * y - radius * radius;
    double speedSquared = vx * vx + vy * vy;
    if (speedSquared > STILL * STILL) {
      double dot = x * vx + y * vy;
      double discriminant = dot * dot - speedSquared * excess;
      if (discriminant <= 0) {
        return NEVER;
      }
      double root = Math.sqrt(discriminant);
      first = Math.max(first, (-dot - root) / speedSquared);
      last = Math.min(last, (-dot + root) / speedSquared);
    } else if (excess >= 0) {
      return NEVER;
    }
    return first < last ? first : NEVER;
  }

  /** The first and last time within the radius and the look-ahead; one instant if there is none. */
  double[] overlap(AircraftState own, AircraftState other) {
    double x = other.x() - own.x();
    double y = other.y() - own.y();
    double vx = other.vx() - own.vx();
    double vy = other.vy() - own.vy();
    double speedSquared = vx * vx + vy * vy;
    if (speedSquared <= STILL * STILL) {
      return new double[] {0, lookAhead};
    }
    double closest = -(x * vx + y * vy) / speedSquared;
    double excess = (x * x + y * y - radius * radius) / speedSquared;
    double half = Math.sqrt(Math.max(0, closest * closest - excess));
    return new double[] {ahead(closest - half), ahead(closest + half)};
  }

  private double ahead(double time) {
    return Math.max(0, Math.min(lookAhead, time));
  }

  Zone times(double factor) {
    return new Zone(radius * factor, halfHeight * factor, lookAhead);
  }
}
