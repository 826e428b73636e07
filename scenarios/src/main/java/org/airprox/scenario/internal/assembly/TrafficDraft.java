package org.airprox.scenario.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.airprox.model.flight.Mission;
import org.airprox.model.internal.cns.Accuracy;
import org.airprox.model.internal.traffic.Ground;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Law;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;

/** One traffic while the model is being put together. */
public final class TrafficDraft {
  final List<Agent<?>> agents = new ArrayList<>();
  final List<Accuracy> errors = new ArrayList<>();
  Ground ground = Ground.OPEN;
  @Nullable Mission mission;
  @Nullable List<Law> timetable;
  boolean gated;

  private final String name;
  private final TrafficBlock block;
  private final AircraftBlock aircraft;

  TrafficDraft(String name, TrafficBlock block, AircraftBlock aircraft) {
    this.name = name;
    this.block = block;
    this.aircraft = aircraft;
  }

  public String name() {
    return name;
  }

  public TrafficBlock block() {
    return block;
  }

  public AircraftBlock aircraft() {
    return aircraft;
  }

  /** The path of the traffic's block in the file. */
  public String path() {
    return "traffic." + name;
  }

  /** The path of one of its keys. */
  public String path(String key) {
    return path() + "." + key;
  }

  public Ground ground() {
    return ground;
  }

  /** Sets the terrain and the router that its mission will use. */
  public void ground(Ground to) {
    ground = to;
  }

  /** Its mission, once missions are made. */
  public Mission mission() {
    return Objects.requireNonNull(mission, "missions are not made yet");
  }

  /** Replaces its mission. If this is done early, the built-in mission keys must be absent. */
  public void mission(Mission to) {
    mission = to;
  }

  /** Gives it departure times from elsewhere than its own block. */
  public void timetable(List<Law> departures) {
    timetable = List.copyOf(departures);
  }

  /** Has its flights filed with the region, where some agent must launch them. */
  public void gate() {
    gated = true;
  }

  /** Puts an agent on each of its aircraft, after the built-in ones. */
  public void carry(Agent<?> agent) {
    agents.add(agent);
  }

  /** Declares how far such an agent moves aircraft off their plan, so that DAA wakes in time. */
  public void strays(Accuracy by) {
    errors.add(by);
  }
}
