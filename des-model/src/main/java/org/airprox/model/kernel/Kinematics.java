package org.airprox.model.kernel;

/** A position (m) and a velocity over the ground (m/s) at one instant. */
public record Kinematics(double x, double y, double z, double vx, double vy, double vz) {
  public double groundSpeed() {
    return Math.sqrt(vx * vx + vy * vy);
  }

  /** Component by component. */
  public Kinematics plus(Kinematics other) {
    return new Kinematics(
        x + other.x, y + other.y, z + other.z, vx + other.vx, vy + other.vy, vz + other.vz);
  }

  /** The state after some seconds of straight flight. */
  public Kinematics after(double seconds) {
    return new Kinematics(x + vx * seconds, y + vy * seconds, z + vz * seconds, vx, vy, vz);
  }
}
