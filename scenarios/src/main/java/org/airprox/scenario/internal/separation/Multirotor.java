package org.airprox.scenario.internal.separation;

/**
 * What the track models know of a vehicle, in SI units.
 *
 * @param drag K in the drag force K v^2
 * @param speedNoise the standard deviation of the commanded speed in each step
 * @param headingNoise the same for the heading
 * @param elevationNoise the same for the flight-path angle
 */
public record Multirotor(
    String name,
    double mass,
    double maxSpeed,
    double maxTilt,
    double maxClimb,
    double maxDescent,
    double maxThrust,
    double drag,
    double speedNoise,
    double headingNoise,
    double elevationNoise) {
  static final double GRAVITY = 9.80665;

  // The paper's coefficients are variances of each quantity as a share of its maximum.
  private static final double SPEED_NOISE_SHARE = Math.sqrt(0.04);
  private static final double HEADING_NOISE = Math.sqrt(0.0004) * Math.PI;
  private static final double ELEVATION_NOISE = Math.sqrt(0.0025) * Math.PI / 2;

  /** The DJI Mavic 2 in sport mode, which the paper studies. */
  public static final Multirotor MAVIC_2 = fromLimits("mavic2", 0.9, 20, Math.toRadians(35), 4, 3);

  /** The same in positioning mode. */
  public static final Multirotor MAVIC_2_P =
      fromLimits("mavic2-p", 0.9, 14, Math.toRadians(25), 4, 3);

  /**
   * A vehicle with the paper's control noise. Full thrust is assumed to hold height at the greatest
   * tilt, and drag to balance it at the greatest speed.
   */
  static Multirotor fromLimits(
      String name,
      double mass,
      double maxSpeed,
      double maxTilt,
      double maxClimb,
      double maxDescent) {
    double weight = mass * GRAVITY;
    return new Multirotor(
        name,
        mass,
        maxSpeed,
        maxTilt,
        maxClimb,
        maxDescent,
        weight / Math.cos(maxTilt),
        weight * Math.tan(maxTilt) / (maxSpeed * maxSpeed),
        SPEED_NOISE_SHARE * maxSpeed,
        HEADING_NOISE,
        ELEVATION_NOISE);
  }

  /** The greatest horizontal force in level flight, as thrust and tilt allow. */
  double horizontalThrust() {
    double weight = mass * GRAVITY;
    return Math.min(weight * Math.tan(maxTilt), Math.sqrt(maxThrust * maxThrust - weight * weight));
  }

  /** The greatest airspeed in level flight. */
  double maxAirspeed() {
    return Math.min(maxSpeed, Math.sqrt(horizontalThrust() / drag));
  }
}
