package org.airprox.model.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Motion in closed form from one instant on: straight, accelerating or turning. It holds until it
 * is replaced.
 */
public final class Motion {
  private final double start;
  private final Kinematics from;
  private final double ax;
  private final double ay;
  private final double az;
  private final double turnRate;
  private final double driftX;
  private final double driftY;
  private final double until;

  private Motion(
      double start,
      Kinematics from,
      double ax,
      double ay,
      double az,
      double turnRate,
      double driftX,
      double driftY,
      double until) {
    this.start = start;
    this.from = from;
    this.ax = ax;
    this.ay = ay;
    this.az = az;
    this.turnRate = turnRate;
    this.driftX = driftX;
    this.driftY = driftY;
    this.until = until;
  }

  /** Constant velocity. */
  public static Motion straight(double start, Kinematics from) {
    return accelerating(start, from, 0, 0, 0);
  }

  /** Constant acceleration, m/s². */
  public static Motion accelerating(
      double start, Kinematics from, double ax, double ay, double az) {
    return new Motion(start, from, ax, ay, az, 0, 0, 0, Double.POSITIVE_INFINITY);
  }

  /** A steady turn (rad/s, positive to the right) in air that moves with the wind. */
  public static Motion turning(
      double start, Kinematics from, double turnRate, double windX, double windY) {
    return new Motion(start, from, 0, 0, 0, turnRate, windX, windY, Double.POSITIVE_INFINITY);
  }

  /** Says when the motion will probably be replaced. A hint that saves work and changes nothing. */
  public Motion until(double time) {
    return new Motion(start, from, ax, ay, az, turnRate, driftX, driftY, time);
  }

  /** See {@link #until(double)}; infinite if not said. */
  public double until() {
    return until;
  }

  /** This motion with a straight one added to it, such as a drifting navigation error. */
  public Motion plus(double time, Kinematics offset) {
    return new Motion(
        time,
        at(time).plus(offset),
        ax,
        ay,
        az,
        turnRate,
        driftX + offset.vx(),
        driftY + offset.vy(),
        until);
  }

  /** When the motion begins, s. */
  public double start() {
    return start;
  }

  public Kinematics at(double time) {
    double t = time - start;
    double z = from.z() + (from.vz() + az * t / 2) * t;
    double vz = from.vz() + az * t;
    if (turnRate == 0) {
      return new Kinematics(
          from.x() + (from.vx() + ax * t / 2) * t,
          from.y() + (from.vy() + ay * t / 2) * t,
          z,
          from.vx() + ax * t,
          from.vy() + ay * t,
          vz);
    }
    double airX = from.vx() - driftX;
    double airY = from.vy() - driftY;
    double sin = Math.sin(turnRate * t);
    double cos = Math.cos(turnRate * t);
    return new Kinematics(
        from.x() + driftX * t + (airX * sin + airY * (1 - cos)) / turnRate,
        from.y() + driftY * t + (airY * sin - airX * (1 - cos)) / turnRate,
        z,
        driftX + airX * cos + airY * sin,
        driftY + airY * cos - airX * sin,
        vz);
  }

  public boolean isStraight() {
    return turnRate == 0 && ax == 0 && ay == 0 && az == 0;
  }

  /** The size of the acceleration, which is constant, m/s². */
  public double acceleration() {
    return turnRate == 0 ? Math.sqrt(ax * ax + ay * ay + az * az) : Math.abs(turnRate) * airspeed();
  }

  /** An upper bound on the ground speed between two times. */
  public double topSpeed(double first, double last) {
    if (turnRate != 0) {
      return airspeed() + Math.sqrt(driftX * driftX + driftY * driftY);
    }
    return isStraight()
        ? from.groundSpeed()
        : Math.max(at(first).groundSpeed(), at(last).groundSpeed());
  }

  /** An upper bound on the size of the vertical speed between two times. */
  public double topVerticalSpeed(double first, double last) {
    return az == 0
        ? Math.abs(from.vz())
        : Math.max(Math.abs(at(first).vz()), Math.abs(at(last).vz()));
  }

  private double airspeed() {
    double x = from.vx() - driftX;
    double y = from.vy() - driftY;
    return Math.sqrt(x * x + y * y);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Motion motion && parts().equals(motion.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "Motion" + parts();
  }

  private List<Object> parts() {
    return List.of(start, from, ax, ay, az, turnRate, driftX, driftY, until);
  }
}
