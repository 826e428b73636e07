package org.airprox.model.internal.avoidance;

import java.util.Comparator;
import java.util.List;
import org.airprox.daa.AircraftState;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.daa.Encounter;
import org.airprox.daa.Resolution;
import org.airprox.model.flight.Flight;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Steer;
import org.airprox.model.internal.flight.Wind;
import org.jspecify.annotations.Nullable;

/**
 * Turns a DAA report into a manoeuvre, and judges when the way back to the route is clear.
 *
 * <p>Alerts and bands can disagree. The rule is that only an alert starts a manoeuvre. Then, in
 * each dimension: take the preferred resolution; if the bands show no conflict, hold the present
 * heading or level off; if they show a conflict with no way out, go on as before. If no dimension
 * has a way out, as inside the NMAC cylinder, the pilot goes by the traffic display: away from the
 * nearest intruder, and up unless that is above. Otherwise two aircraft that start side by side
 * would stay so, and be without guidance against all other traffic.
 */
record Response(AvoidanceLogic logic, Wind wind) {
  /** How far a pilot with no guidance turns at a time. Assumed. */
  private static final double UNGUIDED_TURN = Math.toRadians(45);

  /** The manoeuvre for an alert, in the dimensions that the pilot uses. */
  Steer avoid(Report report, Steer before, boolean direction, boolean altitude, Steer rates) {
    AvoidanceLogic.Advice advice = logic.advise(report.encounter(), report.memory());
    AircraftState own = report.encounter().own();
    double present = Math.atan2(own.vx() - wind.x(), own.vy() - wind.y());
    boolean moving = own.vx() != 0 || own.vy() != 0;
    Resolution turn = direction ? advice.direction() : null;
    Resolution level = altitude ? advice.altitude() : null;
    double heading = choose(turn, moving ? present : before.heading(), before.heading());
    double height = choose(level, own.z(), before.altitude());
    AircraftState nearest = isStuck(turn) && isStuck(level) ? nearest(report.encounter()) : null;
    if (nearest != null) {
      double toTheLeft =
          Math.sin(present) * (nearest.y() - own.y()) - Math.cos(present) * (nearest.x() - own.x());
      heading = direction ? present + (toTheLeft > -1 ? UNGUIDED_TURN : -UNGUIDED_TURN) : heading;
      double clearance = logic.reach().vertical();
      if (altitude && own.z() >= nearest.z() && Double.isFinite(clearance)) {
        height = Math.max(own.z(), nearest.z() + clearance);
      }
    }
    return new Steer(heading, height, rates.turnRate(), rates.verticalRate());
  }

  private static double choose(@Nullable Resolution resolution, double present, double before) {
    if (resolution == null || isStuck(resolution)) {
      return before;
    }
    return resolution.conflict() ? resolution.preferred() : present;
  }

  private static boolean isStuck(@Nullable Resolution resolution) {
    return resolution == null || (resolution.conflict() && Double.isNaN(resolution.preferred()));
  }

  /** The nearest intruder that raises an alert by itself. */
  private @Nullable AircraftState nearest(Encounter seen) {
    AircraftState own = seen.own();
    return seen.traffic().stream()
        .filter(other -> isAlert(seen, own, List.of(other)))
        .min(
            Comparator.comparingDouble(
                other -> Math.hypot(other.x() - own.x(), other.y() - own.y())))
        .orElse(null);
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
    return !isAlert(seen, trial, seen.traffic());
  }

  private boolean isAlert(Encounter seen, AircraftState own, List<AircraftState> traffic) {
    Encounter trial = new Encounter(seen.time(), own, traffic, seen.windX(), seen.windY());
    return logic.advise(trial, AvoidanceLogic.Memory.BLANK).mustAct();
  }
}
