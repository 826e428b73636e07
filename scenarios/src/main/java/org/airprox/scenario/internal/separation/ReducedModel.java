package org.airprox.scenario.internal.separation;

import java.util.random.RandomGenerator;

/** Independent Gaussian steps with no steering, which reproduce the paper's Table 3. */
final class ReducedModel extends TrackModel {
  // Fitted to Table 3, for the Mavic 2.
  private static final double ALONG_NOISE = 0.065;
  private static final double ALONG_DRIFT = 0.007;
  private static final double HEIGHT_KEPT = Math.exp(-STEP / 19);

  private final double alongNoise;
  private final double acrossNoise;
  private final double upNoise;

  ReducedModel(Flight flight, Wind wind) {
    super(flight, wind);
    Multirotor vehicle = flight.vehicle();
    // Assumed: thrust bounds the speed error of a step, so the error scales with thrust over mass.
    alongNoise = ALONG_NOISE * agility(vehicle) / agility(Multirotor.MAVIC_2);
    // Assumed: an angle error acts on the greater speed, so that a tailwind earns no credit.
    double stride = Math.max(flight.speed(), wind.airspeed(flight.speed())) * STEP;
    acrossNoise = stride * vehicle.headingNoise();
    upNoise = stride * vehicle.elevationNoise();
  }

  @Override
  void fly(Track track, RandomGenerator random) {
    track.along += ALONG_DRIFT + alongNoise * random.nextGaussian();
    track.across += acrossNoise * random.nextGaussian();
    track.up = HEIGHT_KEPT * track.up + upNoise * random.nextGaussian();
  }

  private static double agility(Multirotor vehicle) {
    return vehicle.maxThrust() / vehicle.mass();
  }
}
