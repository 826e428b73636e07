package org.airprox.scenario.internal.sampling;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.ModeScript;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Launch;
import org.airprox.model.kernel.Mode;
import org.airprox.scenario.internal.assembly.Scenario;

/**
 * Flies one flight of a pair among the other traffic, but without its partner, to see where that
 * traffic pushes it off its plan. A flight that has dodged a third aircraft, or been held, meets
 * partners that its plan would have missed.
 *
 * <p>It uses the random streams of the real run. Any mode that a start may force is kept off, so
 * that a rehearsal has the same bearing on the real run whichever class the start came from.
 */
final class Rehearsal {
  private final Scenario scenario;
  private final Setup setup;
  private final Map<String, Double> forced;
  private final LongAdder work;

  Rehearsal(Scenario scenario, Map<String, Double> forced, LongAdder work) {
    this.scenario = scenario;
    this.setup = scenario.setup(List.of());
    this.forced = forced;
    this.work = work;
  }

  /**
   * The flight, with only its detours for a path.
   *
   * @param time at which it is called for
   * @param start the time at which the sky is empty
   * @param margin within which it counts as on its plan
   */
  Sketch detour(Sketch flight, double time, double start, Sky sky, Closeness margin) {
    Launch launch = flight.launch();
    Map<ModeScript.Target, ModeScript> scripts = new HashMap<>();
    keepOff(World.REGION, scenario.region(), scripts);
    keepOff(Keys.flight(launch.blueprint().name(), launch.number()), launch.blueprint(), scripts);
    Trail trail = new Trail(flight, time, margin);
    World world = new World(setup, start, sky.stream(), scripts, trail);
    world.signalRegion(new Demand.Added(launch), time);
    Sky.run(world, sky.cancelled(), trail::hasEnded);
    work.add(world.work());
    return flight.along(trail.detour());
  }

  private void keepOff(long host, Blueprint blueprint, Map<ModeScript.Target, ModeScript> scripts) {
    for (Mode mode : blueprint.modes()) {
      Failure law = mode.law();
      if (law != null
          && new Onset(law, 0, 0).probability() < forced.getOrDefault(mode.name(), 0.0)) {
        scripts.put(
            new ModeScript.Target(host, mode.name()),
            new ModeScript(false, List.of(), Double.POSITIVE_INFINITY));
      }
    }
  }
}
