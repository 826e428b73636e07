package org.airprox.validation.internal.reference;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.Watch;
import org.airprox.model.internal.engine.World;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Paths;

/** One frame as a run simulates it. */
final class EventFrame implements Observer {
  /** The grid is forced on, with cells much smaller than the scenario, m. */
  private static final double CELL = 500;

  final Set<Encounter> encounters = new HashSet<>();
  final Map<Long, Double> ends = new HashMap<>();
  final Set<String> modes = new HashSet<>();

  static EventFrame run(Scenario scenario, long key) {
    EventFrame frame = new EventFrame();
    List<Watch> watches = Paths.plain(scenario).setup().watches();
    Setup setup =
        new Setup(scenario.region(), scenario.duration(), watches, scenario.space(), CELL);
    new World(setup, 0, key, Map.of(), frame).run(() -> false);
    return frame;
  }

  @Override
  public void entered(int watch, Entity one, Entity other, boolean first, double time) {
    encounters.add(Encounter.of(watch, one.id(), other.id()));
  }

  @Override
  public void ended(Entity aircraft, double time) {
    ends.put(aircraft.id(), time);
  }

  @Override
  public void switched(Entity host, Mode mode, boolean on, double time) {
    modes.add(mode.name());
  }
}
