package org.airprox.scenario.internal.freeflight;

import org.airprox.daa.AircraftState;
import org.airprox.daa.Encounter;
import org.airprox.daa.Resolution;

/** Finds the nearest clear altitudes, which lie just above or below some intruder. */
final class Levels {
  private Levels() {}

  /** Altitudes, not below a floor, that pass {@code aim} m from the traffic. */
  static Resolution resolve(
      Zone zone, double aim, double floor, Encounter encounter, AircraftState urgent) {
    AircraftState own = encounter.own();
    if (isClear(zone, own.z(), encounter)) {
      return Resolution.CLEAR;
    }
    double lower = Double.NaN;
    double upper = Double.NaN;
    for (AircraftState other : encounter.traffic()) {
      double[] near = zone.overlap(own, other);
      double first = other.z() + other.vz() * near[0];
      double last = other.z() + other.vz() * near[1];
      double below = Math.min(first, last) - aim;
      double above = Math.max(first, last) + aim;
      if (below < own.z()
          && below >= floor
          && !(below <= lower)
          && isClear(zone, below, encounter)) {
        lower = below;
      }
      if (above > own.z() && !(above >= upper) && isClear(zone, above, encounter)) {
        upper = above;
      }
    }
    // The higher one climbs. At one level, the two must still choose opposite ways.
    double height = own.z() - urgent.z();
    boolean climbs = Math.abs(height) > 1e-3 ? height > 0 : own.id() > urgent.id();
    return new Resolution(
        true, lower, upper, Double.isNaN(lower) || (climbs && !Double.isNaN(upper)));
  }

  private static boolean isClear(Zone zone, double altitude, Encounter encounter) {
    AircraftState own = encounter.own();
    for (AircraftState other : encounter.traffic()) {
      if (zone.timeToLoss(own, altitude, own.vx(), own.vy(), 0, other) != Zone.NEVER) {
        return false;
      }
    }
    return true;
  }
}
