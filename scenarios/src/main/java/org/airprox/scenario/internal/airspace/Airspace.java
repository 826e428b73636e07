package org.airprox.scenario.internal.airspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.airprox.geo.Area;
import org.airprox.geo.LatLon;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Outliers;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.geo.internal.zone.Zone;
import org.airprox.model.internal.traffic.Flown;
import org.airprox.model.internal.traffic.Underpass;
import org.airprox.scenario.internal.assembly.Catalogue;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.Extension;
import org.airprox.scenario.internal.assembly.Names;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.airprox.scenario.internal.file.AreaBlock;
import org.airprox.scenario.internal.file.EventBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.file.TrafficBlock;

/** Brings zones, terrain, population and flights from files into a scenario. */
public final class Airspace implements Extension {
  @Override
  public void declare(Catalogue catalogue) {
    catalogue.allow(ScenarioFile.class, "airspace", AirspaceBlock.class);
    catalogue.allow(AreaBlock.class, "population", PopulationBlock.class);
    catalogue.allow(TrafficBlock.class, "heights", Above.Heights.class);
    catalogue.allow(TrafficBlock.class, FlightFiles.PLAN, FlightFiles.PlanBlock.class);
    catalogue.allow(TrafficBlock.class, FlightFiles.RECORDED, FlightFiles.RecordedBlock.class);
    catalogue.allow(EventBlock.class, "infringement", Infringement.Settings.class);
  }

  private static AirspaceBlock block(Draft draft) {
    return Objects.requireNonNullElse(
        draft.file().extras().get(AirspaceBlock.class), AirspaceBlock.EMPTY);
  }

  @Override
  public void prepare(Draft draft) {
    AirspaceBlock block = block(draft);
    if (draft.file().box() != null && !block.equals(AirspaceBlock.EMPTY)) {
      throw draft.error("airspace", "does not apply in a box that repeats");
    }
    FlightFiles files = new FlightFiles(draft);
    weighAreas(draft);
    Levels levels = Levels.of(draft, block);
    List<Zones> zones = zones(draft, block);
    for (TrafficDraft traffic : draft.traffics()) {
      traffic.ground(levels.under(traffic));
      files.assign(traffic, levels);
      if (Routing.plansItsRoutes(traffic) && !zones.isEmpty()) {
        new Routing(draft, traffic, levels).avoid(zones);
      } else if (zones.stream().anyMatch(entry -> entry.avoidedBy(traffic))) {
        draft
            .notes()
            .assume(traffic.path() + ": keeps to its given routes, whatever zones lie on them");
      }
    }
    draft.file().events().forEach((name, event) -> watch(draft, name, event, zones, levels));
  }

  @Override
  public void equip(Draft draft) {
    AirspaceBlock block = block(draft);
    for (TrafficDraft traffic : draft.traffics()) {
      block.zones().forEach((name, zone) -> passBelow(draft, traffic, name, zone));
      if (block.terrain() != null
          || (block.groundElevation() != null && !traffic.ground().aboveGround())) {
        new Probe(draft, traffic).checkClearance();
      }
      if (traffic.mission() instanceof Flown
          || traffic.block().waypoints() != null
          || traffic.ground().router() instanceof Detours) {
        new Probe(draft, traffic).show();
      }
    }
  }

  private static void weighAreas(Draft draft) {
    draft
        .file()
        .areas()
        .forEach(
            (name, block) -> {
              PopulationBlock people = block.extras().get(PopulationBlock.class);
              if (people != null) {
                String path = "areas." + name + ".population";
                Area area = draft.places().area(name, path);
                draft.places().replace(name, people.read(draft, area, path).weigh(area));
              }
            });
  }

  private static List<Zones> zones(Draft draft, AirspaceBlock block) {
    Map<String, List<LatLon>> extents = new LinkedHashMap<>(draft.places().extents());
    List<Zones> all = new ArrayList<>();
    block.zones().forEach((name, entry) -> all.add(Zones.read(draft, name, entry, extents)));
    Outliers.warnings(extents).forEach(draft.notes()::warn);
    for (Zones entry : all) {
      String path = entry.path() + ".avoided_by";
      for (String name : Objects.requireNonNullElse(entry.block().avoidedBy(), List.<String>of())) {
        if (!Routing.plansItsRoutes(draft.traffic(name, path))) {
          throw draft.error(
              path,
              name + " flies given routes; only transit, air_taxi and loiter plan round zones");
        }
      }
      entry
          .volumes()
          .forEach(zone -> draft.show(new Scenario.MapFeature("zone", zone.name(), zone.area())));
    }
    return all;
  }

  private static void passBelow(Draft draft, TrafficDraft traffic, String name, ZoneBlock block) {
    if (block.passBelow() == null || !Routing.plansItsRoutes(traffic)) {
      return;
    }
    Zones entry = Zones.read(draft, name, block, new HashMap<>());
    if (!entry.avoidedBy(traffic)) {
      return;
    }
    Zone zone = entry.volumes().get(0);
    if (traffic.aircraft().descentRate() == null
        || zone.band().lower().reference() != Levels.of(traffic)) {
      throw draft.error(
          entry.path() + ".pass_below",
          "needs "
              + traffic.name()
              + " to have a descent_rate, and altitudes "
              + zone.band().lower().reference()
              + " like the floor");
    }
    Shape over = Shape.of(Shape.of(zone.area()).geometry().buffer(block.buffer()));
    traffic.mission(
        new Underpass(
            traffic.mission(),
            over,
            zone.band().lower().metres() - block.passBelow(),
            traffic.ground(),
            draft.wind().speed()));
  }

  private static void watch(
      Draft draft, String name, EventBlock event, List<Zones> zones, Levels levels) {
    Infringement.Settings settings = event.extras().get(Infringement.Settings.class);
    if (settings == null) {
      return;
    }
    String path = "events." + name + ".infringement";
    Map<String, Zones> known = new LinkedHashMap<>();
    zones.forEach(entry -> known.put(entry.name(), entry));
    List<Zone> watched = new ArrayList<>();
    for (String each : settings.zones() == null ? known.keySet() : settings.zones()) {
      watched.addAll(
          Names.lookUp(known, each, "zone", draft.document(), path + ".zones").volumes());
    }
    if (watched.isEmpty()) {
      throw draft.error(path, "has no zone to watch; add one under airspace.zones");
    }
    // Limits that cannot be compared are refused now, and not in the middle of a run.
    Point middle = new Point(0, 0);
    for (Zone zone : Double.isInfinite(levels.step()) ? watched : List.<Zone>of()) {
      levels.z(zone.band().lower(), middle, "zone " + zone.name());
      levels.z(zone.band().upper(), middle, "zone " + zone.name());
    }
    Infringement agent = new Infringement(draft.soloEvent(name), watched, levels);
    draft.traffics().stream()
        .filter(traffic -> event.focal() == null || event.focal().equals(traffic.name()))
        .forEach(traffic -> traffic.carry(agent));
  }
}
