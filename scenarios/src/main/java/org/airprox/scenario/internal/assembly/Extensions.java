package org.airprox.scenario.internal.assembly;

import java.util.List;
import org.airprox.scenario.internal.airspace.Airspace;
import org.airprox.scenario.internal.fleet.Fleet;
import org.airprox.scenario.internal.ground.GroundRisk;
import org.airprox.scenario.internal.services.Services;

/** The built-in extensions, in the order in which they run. */
final class Extensions {
  private Extensions() {}

  static List<Extension> builtIn() {
    return List.of(new Airspace(), new Fleet(), new GroundRisk(), new Services());
  }
}
