package org.airprox.scenario.internal.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.airprox.model.internal.avoidance.Surroundings;
import org.airprox.model.internal.flight.Autopilot;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.traffic.AircraftType;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Law;
import org.airprox.plugin.Listener;
import org.airprox.plugin.Plugin;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.airprox.scenario.internal.settings.Binder;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads a scenario and puts its model together. */
public final class Assembly {
  /**
   * What comes from outside the file.
   *
   * @param daidalusJar runs NASA's DAIDALUS wherever the file names a DAA configuration
   * @param alwaysAwake for the plain reference: DAA never sleeps, and all pairs are tried
   */
  public record Options(List<Plugin> plugins, @Nullable Path daidalusJar, boolean alwaysAwake) {
    /** The plugins on the class path, and nothing else. */
    public static Options standard() {
      return new Options(Plugins.load(List.of()), null, false);
    }
  }

  private final Draft draft;
  private final ScenarioFile file;
  private final Options options;

  private Assembly(Draft draft, Options options) {
    this.draft = draft;
    this.file = draft.file();
    this.options = options;
  }

  public static Scenario of(Document document) {
    return of(document, Options.standard());
  }

  public static Scenario of(Document given, Options options) {
    JsonNode format = given.tree().path("format");
    if (format.isInt() && format.intValue() != ScenarioFile.FORMAT) {
      throw given.error("format", "this version of Airprox reads format " + ScenarioFile.FORMAT);
    }
    Catalogue catalogue = new Catalogue(options.plugins());
    Document document = given;
    for (Extension extension : catalogue.extensions()) {
      document = extension.expand(document);
    }
    Binder binder = new Binder(document, catalogue.blocks());
    Draft draft = new Draft(document, binder.bind(ScenarioFile.class), catalogue);
    given.warnings().forEach(draft.notes()::warn);
    binder.files().forEach(draft.notes()::read);
    binder
        .defaultsTaken()
        .forEach(
            (path, value) -> {
              // The others say nothing about the model, or are already listed as perfect.
              if (path.contains(".")
                  && !path.startsWith("estimate.")
                  && !value.matches("0( .*)?|\\{}|\\[]")) {
                draft.notes().assume(path + " = " + value);
              }
            });
    return new Assembly(draft, options).assemble(given);
  }

  static Space space(ScenarioFile file) {
    ScenarioFile.Box box = file.box();
    return box == null
        ? Space.OPEN
        : new Space(
            box.width(),
            Objects.requireNonNullElse(box.depth(), box.width()),
            Objects.requireNonNullElse(box.height(), Double.POSITIVE_INFINITY));
  }

  private Scenario assemble(Document given) {
    if (file.traffic().isEmpty() || file.traffic().containsKey("region")) {
      throw draft.error("traffic", "needs at least one traffic, and none may be named \"region\"");
    }
    draft.catalogue.extensions().forEach(extension -> extension.prepare(draft));
    draft.traffics().forEach(traffic -> traffic.mission(new Missions(draft, traffic).mission()));
    draft.catalogue.extensions().forEach(extension -> extension.equip(draft));

    Map<String, List<Agent<?>>> sensors = new HashMap<>();
    draft.traffics().forEach(traffic -> sensors.put(traffic.name(), Sensors.of(draft, traffic)));
    Sizing sizing = new Sizing(draft, options.alwaysAwake());
    Surroundings around = sizing.surroundings();
    List<Traffic> traffics = new ArrayList<>();
    Map<String, Scenario.Planned> planned = new LinkedHashMap<>();
    for (TrafficDraft each : draft.traffics()) {
      Traffic traffic = traffic(each, sensors.getOrDefault(each.name(), List.of()), around);
      traffics.add(traffic);
      planned.put(traffic.name(), sizing.sample(traffic, each));
    }
    draft.regional.addAll(
        draft.catalogue.agents(Catalogue.Kind.REGIONAL, file.region().extras(), draft, "region"));
    draft.listeners.addAll(
        draft
            .catalogue
            .make(Catalogue.Kind.LISTENER, Listener.class, file.extras(), draft, "")
            .values());
    Events maker = new Events(draft);
    List<EventDefinition> events = maker.events();
    EventDefinition leading = maker.leading(events);
    draft
        .places()
        .areas()
        .forEach((name, area) -> draft.show(new Scenario.MapFeature("area", name, area)));
    if (options.daidalusJar() != null
        && file.traffic().values().stream()
            .allMatch(t -> t.daa() == null || t.daa().config() == null)) {
      draft.notes().warn("the DAIDALUS jar is not used, as no traffic names a DAA configuration");
    }
    return new Scenario(
        given,
        file,
        draft.places(),
        draft.wind(),
        space(file),
        sizing.cell(traffics, planned, events, around),
        RegionAgents.of(draft, traffics),
        List.copyOf(traffics),
        events,
        leading,
        maker.levels(leading),
        draft.counting(),
        List.copyOf(draft.listeners),
        planned,
        sizing.strays(true),
        Sizing.widestReach(traffics),
        !draft.regional.isEmpty(),
        List.copyOf(draft.map),
        draft.notes());
  }

  private Traffic traffic(TrafficDraft traffic, List<Agent<?>> sensors, Surroundings around) {
    TrafficBlock block = traffic.block();
    List<Agent<?>> agents = new ArrayList<>();
    agents.add(
        new Autopilot(
            draft.wind(),
            traffic.ground.terrain(),
            block.daa() != null && block.daa().inVerticalFlight()));
    agents.addAll(sensors);
    agents.addAll(new AvoidanceLoop(draft, traffic, options.daidalusJar()).agents(around));
    agents.addAll(traffic.agents);
    agents.addAll(
        draft.catalogue.agents(Catalogue.Kind.ON_BOARD, block.extras(), draft, traffic.path()));
    AircraftBlock aircraft = traffic.aircraft();
    return new Traffic(
        draft.blueprint(traffic.name(), agents, traffic.path()),
        new AircraftType(
            aircraft.diameter(),
            aircraft.height(),
            aircraft.cruiseSpeed(),
            aircraft.climbRate(),
            aircraft.descentRate(),
            aircraft.acceleration(),
            aircraft.deceleration() == null ? aircraft.acceleration() : aircraft.deceleration(),
            aircraft.turnRate()),
        traffic.mission(),
        new Missions(draft, traffic).altitudes(),
        Objects.requireNonNullElse(block.meanInterval(), Double.POSITIVE_INFINITY),
        timetable(traffic),
        traffic.gated);
  }

  private List<Law> timetable(TrafficDraft traffic) {
    TrafficBlock block = traffic.block();
    long given =
        Stream.of(block.meanInterval(), block.departures(), block.count(), traffic.timetable)
            .filter(Objects::nonNull)
            .count();
    if (given != 1) {
      throw draft.error(
          traffic.path(), "needs exactly one of \"mean_interval\", \"departures\" and \"count\"");
    }
    if (block.count() != null) {
      if (block.count() > Sizing.MOST_AIRBORNE) {
        throw draft.error(
            traffic.path("count"),
            "is above the limit of " + Sizing.MOST_AIRBORNE + " aircraft airborne");
      }
      return Collections.nCopies(block.count(), new Law.Fixed(0));
    }
    List<Law> times = block.departures() != null ? block.departures() : traffic.timetable;
    if (times != null
        && (times.isEmpty()
            || times.stream().anyMatch(time -> time.above(file.duration()) > 1e-3))) {
      throw draft.error(
          traffic.path(), "needs at least one departure, and all within the time frame");
    }
    return times == null ? List.of() : times;
  }
}
