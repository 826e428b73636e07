package org.airprox.scenario.internal.freeflight;

import org.airprox.plugin.Plugin;
import org.airprox.plugin.Registry;

/** The plugin that ships with Airprox. */
public final class FreeFlight implements Plugin {
  @Override
  public void register(Registry registry) {
    registry.avoidance("state_based", StateBased.class, (logic, site) -> logic);
    registry.regional("free_flight", Infrastructure.class, (settings, site) -> settings);
    registry.onBoard(
        "free_flight",
        Equipment.class,
        (equipment, site) -> new Cockpit(equipment, new Asas(equipment, site.airspace())));
  }
}
