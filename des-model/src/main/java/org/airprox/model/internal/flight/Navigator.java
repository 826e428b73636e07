package org.airprox.model.internal.flight;

import org.airprox.model.flight.Contingency;
import org.airprox.model.flight.Fall;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Performance;
import org.airprox.model.flight.Phase;
import org.airprox.model.flight.Steer;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;
import org.jspecify.annotations.Nullable;

/** Works out the next piece of motion from where an aircraft is and what it has been told. */
record Navigator(Wind wind, Terrain terrain) {
  private static final double GRAVITY = 9.80665;

  /** The time step of a fall, s. */
  private static final double FALL_STEP = 0.25;

  /** Rate one, for circling aircraft that have no turn rate of their own. Assumed. */
  private static final double HOLDING_TURN = Math.toRadians(3);

  /** For an emergency landing of an aircraft with no descent rate, m/s. Assumed. */
  private static final double EMERGENCY_DESCENT = 2.5;

  /** The motion lasts until its own {@link Motion#until()}. */
  record Piece(Phase phase, Motion motion) {}

  /** The next piece; null if the present leg, or the fall, is over. */
  @Nullable Piece next(FlightPlan plan, Course course, Kinematics at, double now) {
    Fall fall = course.fall();
    if (fall != null) {
      return fall(fall, at, now);
    }
    Performance can = plan.performance();
    Contingency.Procedure procedure = course.procedure();
    if (procedure == Contingency.Procedure.HOLD || procedure == Contingency.Procedure.LAND) {
      Lateral stay =
          plan.route().canHover()
              ? Lateral.stop(at, can.deceleration())
              : Lateral.turn(
                  at,
                  Double.isFinite(can.turnRate()) ? can.turnRate() : HOLDING_TURN,
                  Double.POSITIVE_INFINITY);
      if (procedure == Contingency.Procedure.HOLD) {
        return piece(Phase.HOVER, stay, at, at.z(), 0, now);
      }
      double rate = Double.isNaN(can.descentRate()) ? EMERGENCY_DESCENT : can.descentRate();
      return at.z() - course.leg().z() < Lateral.CLOSE
          ? null
          : piece(Phase.DESCENT, stay, at, course.leg().z(), rate, now);
    }
    return switch (course.leg().kind()) {
      case TIMED -> timed(course, at, now);
      case CRUISE -> cruise(plan, course, at, now);
      case VERTICAL, HOVER -> onTheSpot(plan, course, at, now);
    };
  }

  private @Nullable Piece timed(Course course, Kinematics at, double now) {
    double left = course.legEnds() - now;
    if (left <= 0) {
      return null;
    }
    Leg leg = course.leg();
    Lateral run = Lateral.steady((leg.x() - at.x()) / left, (leg.y() - at.y()) / left, left);
    Kinematics from =
        new Kinematics(at.x(), at.y(), at.z(), run.vx(), run.vy(), (leg.z() - at.z()) / left);
    return new Piece(Phase.CRUISE, Motion.straight(now, from).until(course.legEnds()));
  }

  private @Nullable Piece cruise(FlightPlan plan, Course course, Kinematics at, double now) {
    Leg leg = course.leg();
    Steer steer = course.steer();
    double distance = Lateral.distance(leg, at);
    if (!steer.turns() && distance < Lateral.CLOSE) {
      return null;
    }
    Lateral lateral =
        lateral(plan, course, at, FlightPlan.isStill(course.legs(), course.index() + 1));
    double altitude = steer.levels() ? steer.altitude() : leg.z();
    double rate = verticalRate(plan, course, altitude > at.z());
    if (Double.isNaN(rate)) {
      rate = Math.abs(altitude - at.z()) * plan.airspeed(leg) / Math.max(distance, Lateral.CLOSE);
    }
    return piece(Phase.CRUISE, lateral, at, altitude, rate, now);
  }

  private @Nullable Piece onTheSpot(FlightPlan plan, Course course, Kinematics at, double now) {
    Leg leg = course.leg();
    Steer steer = course.steer();
    boolean hover = leg.kind() == Leg.Kind.HOVER;
    double from =
        course.index() == 0 ? plan.route().z() : course.legs().get(course.index() - 1).z();
    Phase phase = hover ? Phase.HOVER : leg.z() > from ? Phase.CLIMB : Phase.DESCENT;
    // Only a take-off may go on from wherever a manoeuvre has left the aircraft.
    boolean away =
        steer.turns() || (phase != Phase.CLIMB && Lateral.distance(leg, at) >= Lateral.CLOSE);
    if (hover
        ? now >= course.legEnds()
        : !away && !steer.levels() && Math.abs(leg.z() - at.z()) < Lateral.CLOSE) {
      return null;
    }
    double altitude = away && phase == Phase.DESCENT ? at.z() : leg.z();
    if (steer.levels()) {
      altitude = steer.altitude();
    }
    double rate = verticalRate(plan, course, altitude > at.z());
    if (Double.isNaN(rate) && !hover) {
      throw new IllegalArgumentException("a vertical leg needs a climb rate and a descent rate");
    }
    Lateral lateral = away ? lateral(plan, course, at, true) : Lateral.STILL;
    Piece piece = piece(phase, lateral, at, Double.isNaN(rate) ? at.z() : altitude, rate, now);
    return hover && course.legEnds() < piece.motion().until()
        ? new Piece(phase, piece.motion().until(course.legEnds()))
        : piece;
  }

  private Lateral lateral(FlightPlan plan, Course course, Kinematics at, boolean halt) {
    Performance can = plan.performance();
    double airspeed = plan.airspeed(course.leg());
    if (course.steer().turns()) {
      return Lateral.onto(course.steer().heading(), at, airspeed, course.turnRate(), can, wind);
    }
    double rate = Double.isFinite(can.turnRate()) ? can.turnRate() : course.turnRate();
    return Lateral.towards(course.leg(), halt, at, airspeed, rate, can, wind);
  }

  private static double verticalRate(FlightPlan plan, Course course, boolean up) {
    double own = up ? plan.performance().climbRate() : plan.performance().descentRate();
    return course.steer().levels() || Double.isNaN(own) ? course.verticalRate() : own;
  }

  private Piece piece(
      Phase phase, Lateral lateral, Kinematics at, double altitude, double rate, double now) {
    double rise = altitude - at.z();
    boolean level = Math.abs(rise) < Lateral.CLOSE;
    Kinematics from =
        new Kinematics(
            at.x(),
            at.y(),
            level ? altitude : at.z(),
            lateral.vx(),
            lateral.vy(),
            level ? 0 : Math.copySign(rate, rise));
    Motion motion =
        lateral.turnRate() == 0
            ? Motion.accelerating(now, from, lateral.ax(), lateral.ay(), 0)
            : Motion.turning(now, from, lateral.turnRate(), wind.x(), wind.y());
    double seconds = level ? lateral.seconds() : Math.min(lateral.seconds(), Math.abs(rise) / rate);
    return new Piece(phase, motion.until(Math.max(now + seconds, Math.nextUp(now))));
  }

  // Quadratic drag has no closed form off the vertical, so the fall takes midpoint steps.
  private @Nullable Piece fall(Fall fall, Kinematics at, double now) {
    double height = at.z() - terrain.height(at.x(), at.y());
    if (height < Lateral.CLOSE) {
      return null;
    }
    double drag = GRAVITY / (fall.terminalSpeed() * fall.terminalSpeed());
    double step = Math.min(FALL_STEP, 0.2 / (drag * (speedInAir(at) + fall.terminalSpeed())));
    step = Double.isNaN(step) ? FALL_STEP : step;
    Kinematics midway = falling(at, at, drag, now).at(now + step / 2);
    Motion motion = falling(at, midway, drag, now);
    double drop = at.z() - motion.at(now + step).z();
    return new Piece(Phase.FALL, motion.until(now + (drop > height ? step * height / drop : step)));
  }

  private Motion falling(Kinematics from, Kinematics forces, double drag, double now) {
    double slowing = drag * speedInAir(forces);
    return Motion.accelerating(
        now,
        from,
        -slowing * (forces.vx() - wind.x()),
        -slowing * (forces.vy() - wind.y()),
        -slowing * forces.vz() - GRAVITY);
  }

  private double speedInAir(Kinematics at) {
    return Math.hypot(wind.airspeed(at), at.vz());
  }
}
