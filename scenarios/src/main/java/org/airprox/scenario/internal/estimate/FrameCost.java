package org.airprox.scenario.internal.estimate;

import java.util.Map;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.World;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Paths;

/** Measures what a plain frame costs, in simulated events and so without a clock. */
public final class FrameCost {
  /** Sampling stops after this many events; a longer frame is extrapolated. */
  private static final long ENOUGH = 150_000;

  private static final int MOST_FRAMES = 20;

  /** What starting a frame costs. */
  private static final int OVERHEAD = 10;

  private FrameCost() {}

  public static double of(Scenario scenario) {
    Setup setup = Paths.plain(scenario).setup();
    // Launching a crowd at time 0 says nothing about the rest of its frame.
    long crowd = scenario.traffics().stream().mapToLong(each -> each.timetable().size()).sum();
    long enough = ENOUGH + 10 * crowd;
    double work = 0;
    int frames = 0;
    for (; frames < MOST_FRAMES && work < enough; frames++) {
      World world = new World(setup, 0, Keys.of(frames, "cost"), Map.of(), new Observer() {});
      world.run(() -> world.work() >= enough);
      double span = Math.max(scenario.duration(), scenario.longestFlight());
      double done = world.isOver() ? 1 : Math.min(1, Math.max(1, world.now()) / span);
      work += OVERHEAD + world.work() / done;
    }
    return work / frames;
  }
}
