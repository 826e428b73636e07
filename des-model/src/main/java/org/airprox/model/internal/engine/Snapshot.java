package org.airprox.model.internal.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.airprox.model.kernel.Entity;

/** A world at one instant. Nothing changes it, so any number of threads may restore it. */
public final class Snapshot {
  final Setup setup;
  final Map<ModeScript.Target, ModeScript> scripts;
  final World.Progress progress;
  final Node region;
  final List<Node> aircraft;
  final List<Calendar.Saved> events;
  final Lookout.Memory lookout;

  Snapshot(
      Setup setup,
      Map<ModeScript.Target, ModeScript> scripts,
      World.Progress progress,
      Node region,
      List<Node> aircraft,
      List<Calendar.Saved> events,
      Lookout.Memory lookout) {
    this.setup = setup;
    this.scripts = scripts;
    this.progress = progress;
    this.region = region;
    this.aircraft = aircraft;
    this.events = events;
    this.lookout = lookout;
  }

  /** A world that goes on exactly as the original does: same streams, same timers. */
  public World resume(Observer observer) {
    return new World(this, progress.stream(), false, observer);
  }

  /** A world with the same past and a future of its own: new streams, and hidden timers redrawn. */
  public World branch(long stream, Observer observer) {
    return new World(this, stream, true, observer);
  }

  public double time() {
    return progress.time();
  }

  /** The number of pending events, which is what restoring it costs. */
  public int size() {
    return events.size();
  }

  public Entity region() {
    return region;
  }

  public List<Entity> aircraft() {
    return Collections.unmodifiableList(aircraft);
  }
}
