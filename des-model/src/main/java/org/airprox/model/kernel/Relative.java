package org.airprox.model.kernel;

/** One aircraft's position (m) and velocity (m/s) less another's. */
public record Relative(double x, double y, double z, double vx, double vy, double vz) {
  /** The horizontal distance. */
  public double range() {
    return Math.sqrt(x * x + y * y);
  }
}
