package org.airprox.daa;

/**
 * What is known of one aircraft: position (m) and velocity over the ground (m/s).
 *
 * @param id tells it from the others over successive calls
 * @param alerter which of the configuration's alerters is this aircraft's, counted from 1
 */
public record AircraftState(
    long id, double x, double y, double z, double vx, double vy, double vz, int alerter) {
  /** An aircraft with the first alerter. */
  public AircraftState(long id, double x, double y, double z, double vx, double vy, double vz) {
    this(id, x, y, z, vx, vy, vz, 1);
  }
}
