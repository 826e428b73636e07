package org.airprox.daa;

/**
 * What is known of one aircraft: position (m) and velocity over the ground (m/s).
 *
 * @param id tells it from the others over successive calls
 */
public record AircraftState(
    long id, double x, double y, double z, double vx, double vy, double vz) {}
