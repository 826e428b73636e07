package org.airprox.plugin;

import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Mode;

/**
 * Watches the simulation without taking part. A particle's path is cloned and weighted, so a
 * listener keeps nothing itself: it adds to totals, which the result reports with intervals.
 */
public interface Listener {
  /** Named totals of the particle being run. */
  interface Totals {
    void add(String total, double amount);
  }

  /** A pair had one of the scenario's events. Under tagged pairs, only those pairs are heard of. */
  default void event(String name, Entity one, Entity other, double time, Totals totals) {}

  /** A mode of an aircraft or of the region went on or off, or started as on. */
  default void switched(Entity host, Mode mode, boolean on, double time, Totals totals) {}

  /** A flight ended. */
  default void ended(Entity aircraft, double time, Totals totals) {}
}
