package org.airprox.model.internal.avoidance;

import org.airprox.daa.AircraftState;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Encounter;
import org.airprox.daa.Resolution;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Steer;
import org.airprox.model.internal.flight.Wind;

/**
 * Turns a DAA report into a manoeuvre, and judges when the way back to the route is clear.
 *
 * <p>Alerts and bands can disagree. The rule is that only an alert starts a manoeuvre. Then, in
 * each dimension: take the preferred resolution; if the bands show no conflict, hold the present
 * heading or level off; if they show a conflict with no way out, go on as before.
 */
record Response(AvoidanceLogic logic, Wind wind) {
  /** The manoeuvre for an alert, in the dimensions that the pilot uses. */
  Steer avoid(Report report, Steer before, boolean direction, boolean altitude, Steer rates) {
    AvoidanceLogic.Advice advice = logic.advise(report.encounter(), report.memory());
    AircraftState own = report.encounter().own();
    double heading = Math.atan2(own.vx() - wind.x(), own.vy() - wind.y());
    boolean moving = own.vx() != 0 || own.vy() != 0;
    return new Steer(
        direction
            ? choose(advice.direction(), moving ? heading : before.heading(), before.heading())
            : before.heading(),
        altitude ? choose(advice.altitude(), own.z(), before.altitude()) : before.altitude(),
        rates.turnRate(),
        rates.verticalRate());
  }

  private static double choose(Resolution resolution, double present, double before) {
    if (!resolution.conflict()) {
      return present;
    }
    return Double.isNaN(resolution.preferred()) ? before : resolution.preferred();
  }

  /** Gives up each part of the manoeuvre that can be given up without raising an alert. */
  Steer relax(Report report, Flight flight) {
    Steer steer = flight.steer();
    AircraftState own = report.encounter().own();
    Leg leg = flight.leg();
    double heading = steer.heading();
    double vx = own.vx();
    double vy = own.vy();
    if (steer.turns()) {
      double track = Math.atan2(leg.x() - own.x(), leg.y() - own.y());
      double east = Math.sin(track);
      double north = Math.cos(track);
      double speed = wind.groundSpeed(flight.performance().cruiseSpeed(), east, north);
      if (isClear(report, own.z(), east * speed, north * speed, 0)
          && (!steer.levels()
              || isClear(report, steer.altitude(), east * speed, north * speed, 0))) {
        heading = Double.NaN;
        vx = east * speed;
        vy = north * speed;
      }
    }
    double altitude = steer.altitude();
    if (steer.levels() && isClearDownTo(leg.z(), report, vx, vy, steer.verticalRate())) {
      altitude = Double.NaN;
    }
    return new Steer(heading, altitude, steer.turnRate(), steer.verticalRate());
  }

  private boolean isClearDownTo(double planned, Report report, double vx, double vy, double rate) {
    double z = report.encounter().own().z();
    double vz = Math.abs(planned - z) < 1 ? 0 : Math.copySign(rate, planned - z);
    return isClear(report, planned, vx, vy, 0)
        && isClear(report, (z + planned) / 2, vx, vy, 0)
        && isClear(report, z, vx, vy, vz);
  }

  private boolean isClear(Report report, double z, double vx, double vy, double vz) {
    Encounter seen = report.encounter();
    AircraftState own = seen.own();
    AircraftState trial = new AircraftState(own.id(), own.x(), own.y(), z, vx, vy, vz);
    return !logic
        .advise(
            new Encounter(seen.time(), trial, seen.traffic(), seen.windX(), seen.windY()),
            AvoidanceLogic.Memory.BLANK)
        .mustAct();
  }
}
