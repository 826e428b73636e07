package org.airprox.scenario.internal.separation;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;

/**
 * The multirotor of the paper's sections 3.1 and 3.2. In each step it aims at a virtual waypoint on
 * the track, one step of cruise ahead, and draws its speed, heading and elevation around that aim.
 * The speed is truncated to what lies between no thrust and full thrust.
 */
final class PhysicsModel extends TrackModel {
  private final Multirotor vehicle;
  private final double stride;
  private final double thrust;
  private final double windAlong;
  private final double windAcross;

  PhysicsModel(Flight flight, Wind wind) {
    super(flight, wind);
    vehicle = flight.vehicle();
    stride = flight.speed() * STEP;
    thrust = vehicle.horizontalThrust();
    windAlong = wind.along();
    windAcross = wind.across();
  }

  @Override
  void fly(Track track, RandomGenerator random) {
    double level = Math.sqrt(stride * stride + track.across * track.across);
    double distance = Math.sqrt(level * level + track.up * track.up);
    double heading =
        FastMath.atan(-track.across / stride) + vehicle.headingNoise() * random.nextGaussian();
    double elevation =
        FastMath.atan(-track.up / level) + vehicle.elevationNoise() * random.nextGaussian();
    // Rejection takes a varying number of draws, so it gets a stream of its own.
    track.speed = nextSpeed(track.speed, distance / STEP, new SplittableRandom(random.nextLong()));
    double climb =
        Math.max(
            -vehicle.maxDescent(),
            Math.min(vehicle.maxClimb(), track.speed * FastMath.sin(elevation)));
    double groundSpeed = track.speed * FastMath.cos(elevation);
    track.along += groundSpeed * FastMath.cos(heading) * STEP - stride;
    track.across += groundSpeed * FastMath.sin(heading) * STEP;
    track.up += climb * STEP;
  }

  private double nextSpeed(double speed, double target, RandomGenerator random) {
    double airAlong = speed - windAlong;
    double dragPerSpeed = vehicle.drag() * Math.sqrt(airAlong * airAlong + windAcross * windAcross);
    double sideDrag = dragPerSpeed * windAcross;
    double forwardThrust = Math.sqrt(Math.max(0, thrust * thrust - sideDrag * sideDrag));
    double coasting = speed - dragPerSpeed * airAlong / vehicle.mass() * STEP;
    double highest =
        Math.max(0, Math.min(vehicle.maxSpeed(), coasting + forwardThrust / vehicle.mass() * STEP));
    double lowest = Math.max(0, Math.min(coasting, highest));
    double noise = vehicle.speedNoise();
    return target
        + noise
            * TruncatedNormal.draw((lowest - target) / noise, (highest - target) / noise, random);
  }
}
