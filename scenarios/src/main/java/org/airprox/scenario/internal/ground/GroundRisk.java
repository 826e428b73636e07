package org.airprox.scenario.internal.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.airprox.scenario.internal.assembly.Catalogue;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.Extension;
import org.airprox.scenario.internal.assembly.Names;
import org.airprox.scenario.internal.assembly.Notes;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.EventBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.file.TrafficBlock;

/** Adds {@code ground_risk} and the aircraft's {@code airframe} to the scenario file. */
public final class GroundRisk implements Extension {
  @Override
  public void declare(Catalogue catalogue) {
    catalogue.allow(ScenarioFile.class, "ground_risk", GroundRiskBlock.class);
    catalogue.allow(AircraftBlock.class, "airframe", Airframe.class);
  }

  @Override
  public void equip(Draft draft) {
    GroundRiskBlock block = draft.file().extras().get(GroundRiskBlock.class);
    if (block == null) {
      return;
    }
    if (draft.file().box() != null) {
      throw draft.error("ground_risk", "needs real ground, which a \"box\" does not have");
    }
    List<Pairing> collisions = collisions(draft);
    List<Pairing> conflicts = conflicts(draft, block);
    Survey survey = new Survey(draft, block);
    Exposure exposure = survey.exposure();
    Hazard.Ground ground =
        new Hazard.Ground(
            exposure,
            survey.targets(),
            new Lethality(block.alpha(), block.beta()),
            block.impactCoefficient(),
            draft.wind(),
            draft.counting());
    Map<Descent, DescentTable> tables = new HashMap<>();
    Map<String, Hazard> hazards = new HashMap<>();
    for (TrafficDraft traffic : draft.traffics()) {
      Airframe airframe = airframe(draft, traffic);
      TrafficBlock.EngineBlock engine = traffic.block().engine();
      double rate = airframe.failureRate() + (engine == null ? 0 : engine.failure().rate());
      if (rate == 0) {
        draft.notes().perfect(traffic.name() + ": it never crashes by failure");
      }
      DescentTable table =
          tables.computeIfAbsent(new Descent(airframe.drag(block.airDensity())), DescentTable::new);
      hazards.put(
          traffic.name(),
          new Hazard(
              ground,
              traffic.ground().terrain(),
              airframe,
              table,
              traffic.aircraft().diameter().mean() / 2,
              rate));
      traffic.carry(new Logbook());
    }
    draft.listen(new GroundModel(block, exposure.grid(), hazards, collisions, conflicts));
    note(draft, block);
  }

  private static Airframe airframe(Draft draft, TrafficDraft traffic) {
    Airframe airframe = traffic.aircraft().extras().get(Airframe.class);
    if (airframe == null) {
      throw draft.error(
          "aircraft." + traffic.block().aircraft(),
          "needs an \"airframe\" or a \"preset\", since the scenario has \"ground_risk\"");
    }
    if (airframe.drag(1) > 10) {
      throw draft.error(
          "aircraft." + traffic.block().aircraft() + ".airframe",
          "would fall at less than 1 m/s. Are mass and frontal_area in the right units?");
    }
    return airframe;
  }

  private static List<Pairing> collisions(Draft draft) {
    List<Pairing> collisions = new ArrayList<>();
    draft
        .file()
        .events()
        .forEach(
            (name, event) -> {
              if (Boolean.TRUE.equals(event.collision())) {
                collisions.add(new Pairing(name, event.between(), event.focal()));
              }
            });
    if (collisions.isEmpty()) {
      throw draft.error(
          "events",
          "ground risk counts the falls after collisions, so add \"collision\": {\"collision\": true}");
    }
    warnOfGaps(
        draft,
        collisions,
        "no collision event covers these pairs, so the fatalities leave out their collisions: ");
    return List.copyOf(collisions);
  }

  private static List<Pairing> conflicts(Draft draft, GroundRiskBlock block) {
    List<Pairing> conflicts = new ArrayList<>();
    for (String name : block.barrier().keySet()) {
      String path = "ground_risk.barrier." + name;
      EventBlock event = Names.lookUp(draft.file().events(), name, "event", draft.document(), path);
      if (Boolean.TRUE.equals(event.collision())) {
        throw draft.error(path, "is a collision already; name an event that leads up to one");
      }
      int before = uncovered(draft, conflicts).size();
      conflicts.add(new Pairing(name, event.between(), event.focal()));
      if (conflicts.size() > 1 && uncovered(draft, conflicts).size() == before) {
        throw draft.error(
            path,
            "has no effect: a pair counts under the first event that covers it, and those before this one cover all its pairs");
      }
    }
    if (!conflicts.isEmpty()) {
      warnOfGaps(
          draft,
          conflicts,
          "the barrier model leaves out these pairs, as none of its events covers them: ");
    }
    return List.copyOf(conflicts);
  }

  private static void warnOfGaps(Draft draft, List<Pairing> events, String text) {
    List<String> gaps = uncovered(draft, events);
    if (!gaps.isEmpty()) {
      draft.notes().warn("ground_risk: " + text + String.join(", ", gaps));
    }
  }

  private static List<String> uncovered(Draft draft, List<Pairing> events) {
    List<String> names = draft.traffics().stream().map(TrafficDraft::name).toList();
    List<String> gaps = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (String other : names.subList(i, names.size())) {
        if (Pairing.first(events, names.get(i), other) == null) {
          gaps.add(names.get(i) + " with " + other);
        }
      }
    }
    return gaps;
  }

  private static void note(Draft draft, GroundRiskBlock block) {
    Notes notes = draft.notes();
    notes.assume(
        "ground_risk: an aircraft that fails or collides falls whole and ballistically from its own velocity, with no glide, parachute, slide or fire");
    if (block.roads().isEmpty()) {
      notes.perfect("ground_risk: no road traffic");
    }
    if (block.aerodromes().isEmpty()) {
      notes.perfect("ground_risk: no aircraft near aerodromes");
    }
    List<String> empty =
        draft.traffics().stream()
            .filter(traffic -> airframe(draft, traffic).occupants() == 0)
            .map(TrafficDraft::name)
            .toList();
    if (!empty.isEmpty()) {
      notes.perfect("ground_risk: nobody on board is counted for " + String.join(", ", empty));
    }
  }
}
