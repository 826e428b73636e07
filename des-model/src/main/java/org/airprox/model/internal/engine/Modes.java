package org.airprox.model.internal.engine;

import java.util.List;
import java.util.Map;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.ModeChanged;

/** Runs the failure modes of a world's hosts, each by its law or by an estimator's script. */
final class Modes {
  private final World world;
  private final Map<ModeScript.Target, ModeScript> scripts;

  Modes(World world, Map<ModeScript.Target, ModeScript> scripts) {
    this.world = world;
    this.scripts = scripts;
  }

  Map<ModeScript.Target, ModeScript> scripts() {
    return scripts;
  }

  void start(Node host) {
    List<Mode> modes = host.launch.blueprint().modes();
    for (int i = 0; i < modes.size(); i++) {
      Mode mode = modes.get(i);
      Failure law = mode.law();
      if (law == null) {
        continue;
      }
      ModeScript script =
          scripts.isEmpty() ? null : scripts.get(new ModeScript.Target(host.id(), mode.name()));
      if (script == null ? startsOn(host, mode, law) : script.initiallyOn()) {
        host.modes |= 1L << i;
        world.observer().switched(host, mode, true, world.now());
      }
      if (script == null) {
        awaitSwitch(host, i);
      } else {
        follow(script, host, i);
      }
    }
  }

  private boolean startsOn(Node host, Mode mode, Failure law) {
    double probability = 0;
    if (law instanceof Failure.Outage outage) {
      probability = outage.probability();
    } else if (law instanceof Failure.PerFlight once) {
      probability = once.probability();
    }
    return probability > 0 && world.random(host, purpose(mode)).nextDouble() < probability;
  }

  private void follow(ModeScript script, Node host, int mode) {
    for (double age : script.switches()) {
      world.schedule(host, world.now() + age, new Occurrence.Switch(host.serial, mode, true));
    }
    world.schedule(
        host, world.now() + script.until(), new Occurrence.Unscripted(host.serial, mode));
  }

  /** Starts the hidden timer to a mode's next switch. */
  void awaitSwitch(Node host, int index) {
    Mode mode = host.launch.blueprint().modes().get(index);
    double meanStay = Double.POSITIVE_INFINITY;
    if (mode.law() instanceof Failure.Outage outage) {
      meanStay = outage.meanStay(host.isOn(index));
    } else if (mode.law() instanceof Failure.Breakdown breakdown && !host.isOn(index)) {
      meanStay = 1 / breakdown.rate();
    }
    if (Double.isFinite(meanStay)) {
      world.timer(
          host,
          purpose(mode),
          new Law.Exponential(meanStay),
          new Occurrence.Switch(host.serial, index, false));
    }
  }

  void flip(Node host, int index) {
    host.modes ^= 1L << index;
    Mode mode = host.launch.blueprint().modes().get(index);
    ModeChanged changed = new ModeChanged(mode, host.isOn(index));
    world.observer().switched(host, mode, changed.on(), world.now());
    world.post(host, changed);
    if (host == world.region()) {
      world.airborne().forEach(aircraft -> world.post(aircraft, changed));
    }
  }

  private static long purpose(Mode mode) {
    return Keys.of(1, mode.name());
  }
}
