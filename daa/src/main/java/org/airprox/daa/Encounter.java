package org.airprox.daa;

import java.util.List;

/**
 * The ownship and the traffic that it knows of, at one time (s).
 *
 * @param windX the air's velocity towards the east, m/s
 * @param windY the air's velocity towards the north, m/s
 */
public record Encounter(
    double time, AircraftState own, List<AircraftState> traffic, double windX, double windY) {
  public Encounter {
    traffic = List.copyOf(traffic);
  }
}
