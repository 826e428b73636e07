package org.airprox.model.flight;

import java.util.List;

/**
 * Where a flight starts, and the legs that it flies from there. It ends with its last leg.
 *
 * @param canHover whether the aircraft can stop in the air, as it may have to in a contingency
 */
public record Route(double x, double y, double z, List<Leg> legs, boolean canHover) {
  public Route {
    legs = List.copyOf(legs);
    if (legs.isEmpty()) {
      throw new IllegalArgumentException("a route needs at least one leg");
    }
  }
}
