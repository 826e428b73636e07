package org.airprox.model.internal.flight;

import org.airprox.model.kernel.Kinematics;

/** The air's velocity towards the east and the north, m/s. */
public record Wind(double x, double y) {
  public static final Wind CALM = new Wind(0, 0);

  /** A wind as it is reported: by the direction that it comes from. */
  public static Wind from(double direction, double speed) {
    return new Wind(-speed * Math.sin(direction), -speed * Math.cos(direction));
  }

  public double speed() {
    return Math.sqrt(x * x + y * y);
  }

  /** The ground speed along a unit vector, for an aircraft that crabs to hold that track. */
  public double groundSpeed(double airspeed, double east, double north) {
    double across = x * north - y * east;
    double along = x * east + y * north;
    // Scenarios refuse winds above cruise speed; the floor covers a distribution's far tail.
    return Math.max(
        airspeed / 100, along + Math.sqrt(Math.max(0, airspeed * airspeed - across * across)));
  }

  public double heading(Kinematics state) {
    return Math.atan2(state.vx() - x, state.vy() - y);
  }

  public double airspeed(Kinematics state) {
    double east = state.vx() - x;
    double north = state.vy() - y;
    return Math.sqrt(east * east + north * north);
  }
}
