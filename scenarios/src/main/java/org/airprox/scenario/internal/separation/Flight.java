package org.airprox.scenario.internal.separation;

/**
 * One aircraft of the pair.
 *
 * @param speed its cruise speed over the ground
 * @param horizontalError its navigation system error, which sizes the volume and is not sampled
 * @param verticalError the same in height
 */
public record Flight(
    Multirotor vehicle, double speed, double horizontalError, double verticalError) {}
