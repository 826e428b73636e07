package org.airprox.scenario.internal.ground;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.airprox.geo.internal.raster.Grid;
import org.airprox.model.kernel.Entity;
import org.airprox.plugin.Listener;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Totals;
import org.jspecify.annotations.Nullable;

/** A scenario's ground risk. As a listener, it adds expected fatalities to a run's totals. */
public final class GroundModel implements Listener {
  /** Starts the totals of this listener, which {@link Fatalities} turns into figures. */
  public static final String TOTALS = "ground_risk/";

  static final String SECONDS = TOTALS + "seconds/";
  static final String UNKNOWN = TOTALS + "unknown";

  /**
   * Seconds of flight, each weighted by the expected fatalities of a fall; by traffic and victims.
   */
  static final String EXPOSED = TOTALS + "exposed/";

  static final String COLLISION = TOTALS + "collision/";
  static final String COLLISION_AIRCRAFT = TOTALS + "collision aircraft";
  static final String BARRIER_AIRCRAFT = TOTALS + "barrier aircraft";
  static final String BARRIER_FATALITIES = TOTALS + "barrier fatalities";

  private final GroundRiskBlock block;
  private final Grid grid;
  private final Map<String, Hazard> hazards;
  private final List<Pairing> collisions;
  private final List<Pairing> conflicts;

  GroundModel(
      GroundRiskBlock block,
      Grid grid,
      Map<String, Hazard> hazards,
      List<Pairing> collisions,
      List<Pairing> conflicts) {
    this.block = block;
    this.grid = grid;
    this.hazards = Map.copyOf(hazards);
    this.collisions = collisions;
    this.conflicts = conflicts;
  }

  /** Null if the scenario has no {@code ground_risk}. */
  public static @Nullable GroundModel find(Scenario scenario) {
    return scenario.listeners().stream()
        .filter(GroundModel.class::isInstance)
        .map(GroundModel.class::cast)
        .findFirst()
        .orElse(null);
  }

  /** As {@link #find}, for a study that cannot do without it. */
  public static GroundModel of(Scenario scenario) {
    GroundModel model = find(scenario);
    if (model == null) {
      throw scenario
          .document()
          .error("", "needs a \"ground_risk\" block, which says who is on the ground");
    }
    return model;
  }

  public GroundRiskBlock settings() {
    return block;
  }

  public Grid grid() {
    return grid;
  }

  public Hazard hazard(String traffic) {
    return Objects.requireNonNull(hazards.get(traffic));
  }

  /** The events whose hits are collisions. */
  public List<String> collisionEvents() {
    return collisions.stream().map(Pairing::event).toList();
  }

  /** Whether this event is the one that counts a collision of two traffics. */
  public boolean isCollision(String event, String one, String other) {
    return event.equals(Pairing.first(collisions, one, other));
  }

  /**
   * By the barrier model, the probability that this event ends in a collision; 0 if it is no
   * conflict.
   */
  public double barrier(String event, String one, String other) {
    return event.equals(Pairing.first(conflicts, one, other))
        ? Objects.requireNonNull(block.barrier().get(event)).collision()
        : 0;
  }

  /** The fatalities of a fall, integrated over the time that an aircraft has flown. */
  public Toll flown(Entity aircraft, double now) {
    Hazard hazard = hazard(aircraft.traffic());
    Toll toll = new Toll();
    double until = now;
    for (Logbook.Entry entry = aircraft.get(Logbook.Entry.class);
        entry != null;
        entry = entry.before) {
      if (!entry.falling) {
        hazard.along(entry.motion, entry.since, until, toll);
      }
      until = entry.since;
    }
    return toll;
  }

  /** The expected fatalities if an aircraft starts to fall now; none if it is falling already. */
  public Toll fall(Entity aircraft, double now) {
    Toll toll = new Toll();
    if (!aircraft.get(Logbook.Entry.class).falling) {
      hazard(aircraft.traffic()).fall(aircraft.motion().at(now), now, 1, toll);
    }
    return toll;
  }

  @Override
  public void ended(Entity aircraft, double time, Totals totals) {
    Toll toll = flown(aircraft, time);
    totals.add(SECONDS + aircraft.traffic(), toll.weight());
    totals.add(UNKNOWN, toll.overUnknown());
    add(toll, EXPOSED + aircraft.traffic() + "/", totals);
  }

  @Override
  public void event(String name, Entity one, Entity other, double time, Totals totals) {
    if (isCollision(name, one.traffic(), other.traffic())) {
      totals.add(COLLISION_AIRCRAFT, 2);
      add(fall(one, time), COLLISION, totals);
      add(fall(other, time), COLLISION, totals);
    }
    double chance = barrier(name, one.traffic(), other.traffic());
    if (chance > 0) {
      totals.add(BARRIER_AIRCRAFT, 2 * chance);
      totals.add(
          BARRIER_FATALITIES, chance * (fall(one, time).total() + fall(other, time).total()));
    }
  }

  private static void add(Toll toll, String prefix, Totals totals) {
    for (Victims victims : Victims.values()) {
      if (toll.of(victims) > 0) {
        totals.add(prefix + victims.key(), toll.of(victims));
      }
    }
  }
}
