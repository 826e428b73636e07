package org.airprox.scenario.internal.separation;

import java.util.Locale;

/** The choice of track model. */
public enum TrackModelKind {
  /** Gaussian steps that match the spreads that the paper prints. */
  REDUCED,
  /** Thrust, drag and steering, as the paper describes them. */
  PHYSICS;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  TrackModel of(Flight flight, Wind wind) {
    return this == REDUCED ? new ReducedModel(flight, wind) : new PhysicsModel(flight, wind);
  }
}
