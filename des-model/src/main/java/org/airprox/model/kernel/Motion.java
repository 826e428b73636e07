package org.airprox.model.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Motion in closed form from one instant on: straight, accelerating or turning. It holds until it
 * is replaced.
 */
public final class Motion {
  private final double start;

  // The state at the start is spelt out, which spares the kernel a fetch for each neighbour.
  private final double x0;
  private final double y0;
  private final double z0;
  private final double vx0;
  private final double vy0;
  private final double vz0;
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
    this.x0 = from.x();
    this.y0 = from.y();
    this.z0 = from.z();
    this.vx0 = from.vx();
    this.vy0 = from.vy();
    this.vz0 = from.vz();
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
    return new Motion(start, from(), ax, ay, az, turnRate, driftX, driftY, time);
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
    double z = z0 + (vz0 + az * t / 2) * t;
    double vz = vz0 + az * t;
    if (turnRate == 0) {
      return new Kinematics(
          x0 + (vx0 + ax * t / 2) * t,
          y0 + (vy0 + ay * t / 2) * t,
          z,
          vx0 + ax * t,
          vy0 + ay * t,
          vz);
    }
    double airX = vx0 - driftX;
    double airY = vy0 - driftY;
    double sin = Math.sin(turnRate * t);
    double cos = Math.cos(turnRate * t);
    return new Kinematics(
        x0 + driftX * t + (airX * sin + airY * (1 - cos)) / turnRate,
        y0 + driftY * t + (airY * sin - airX * (1 - cos)) / turnRate,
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
        ? from().groundSpeed()
        : Math.max(at(first).groundSpeed(), at(last).groundSpeed());
  }

  /** An upper bound on the size of the vertical speed between two times. */
  public double topVerticalSpeed(double first, double last) {
    return az == 0 ? Math.abs(vz0) : Math.max(Math.abs(at(first).vz()), Math.abs(at(last).vz()));
  }

  private Kinematics from() {
    return new Kinematics(x0, y0, z0, vx0, vy0, vz0);
  }

  private double airspeed() {
    double x = vx0 - driftX;
    double y = vy0 - driftY;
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
    return List.of(start, from(), ax, ay, az, turnRate, driftX, driftY, until);
  }
}
