package org.airprox.scenario.internal.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.geo.Area;
import org.airprox.input.InputException;
import org.airprox.model.internal.avoidance.Daa;
import org.airprox.model.internal.avoidance.Surroundings;
import org.airprox.model.internal.cns.Accuracy;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.flight.Autopilot;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.region.Conditions;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.traffic.AircraftType;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.plugin.Listener;
import org.airprox.plugin.Plugin;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.DegradedBlock;
import org.airprox.scenario.internal.file.OutageBlock;
import org.airprox.scenario.internal.file.RegionBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.airprox.scenario.internal.settings.Binder;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Reads a scenario and puts its model together. */
public final class Assembly {
  /** More aircraft than this in the air at once, on average, are refused. */
  public static final int MOST_AIRBORNE = 50_000;

  /** Up to this many in the air, trying all pairs is quicker than keeping a grid. */
  private static final int FEW_AIRBORNE = 40;

  private static final int SAMPLE_PLANS = 200;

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
    Surroundings around = surroundings();
    List<Traffic> traffics = new ArrayList<>();
    Map<String, Scenario.Planned> planned = new LinkedHashMap<>();
    for (TrafficDraft each : draft.traffics()) {
      Traffic traffic = traffic(each, sensors.getOrDefault(each.name(), List.of()), around);
      traffics.add(traffic);
      planned.put(traffic.name(), sample(traffic, each));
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
        cell(traffics, planned, events, around),
        region(traffics),
        List.copyOf(traffics),
        events,
        leading,
        maker.levels(leading),
        counting(),
        List.copyOf(draft.listeners),
        planned,
        strays(true),
        widestReach(traffics),
        !draft.regional.isEmpty(),
        List.copyOf(draft.map),
        draft.notes());
  }

  private Surroundings surroundings() {
    double speed = 0;
    double climb = 0;
    for (TrafficDraft traffic : draft.traffics()) {
      AircraftBlock aircraft = traffic.aircraft();
      if (aircraft.cruiseSpeed().above(draft.wind().speed()) < 1 - 1e-4) {
        throw draft.error(
            "aircraft." + traffic.block().aircraft() + ".cruise_speed",
            "must stay clear of zero and above the wind speed");
      }
      speed = Math.max(speed, aircraft.cruiseSpeed().exceededWith(1e-9));
      for (TrafficBlock.Waypoint each :
          Objects.requireNonNullElse(
              traffic.block().waypoints(), List.<TrafficBlock.Waypoint>of())) {
        speed = Math.max(speed, each.speed() == null ? 0 : each.speed().exceededWith(1e-9));
      }
      climb =
          Math.max(
              climb, aircraft.climbRate() == null ? 0 : aircraft.climbRate().exceededWith(1e-9));
      climb =
          Math.max(
              climb,
              aircraft.descentRate() == null ? 0 : aircraft.descentRate().exceededWith(1e-9));
    }
    return new Surroundings(
        draft.wind(), speed + draft.wind().speed(), climb, strays(false), options.alwaysAwake());
  }

  /** Each traffic's errors add up; the worst traffic counts. */
  private Accuracy strays(boolean usualOnly) {
    List<Accuracy> sums = new ArrayList<>();
    for (TrafficDraft traffic : draft.traffics()) {
      Accuracy sum = new Accuracy(null, 0, 0, 0, 0);
      for (Accuracy each : traffic.errors) {
        if (!usualOnly || each.when() == null) {
          sum =
              new Accuracy(
                  null,
                  Math.hypot(sum.horizontal(), each.horizontal()),
                  Math.hypot(sum.vertical(), each.vertical()),
                  Math.hypot(sum.groundSpeed(), each.groundSpeed()),
                  Math.hypot(sum.verticalSpeed(), each.verticalSpeed()));
        }
      }
      sums.add(sum);
    }
    return Accuracy.worst(sums, null);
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
        blueprint(traffic.name(), agents, traffic.path()),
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

  private Blueprint blueprint(String name, List<Agent<?>> agents, String path) {
    try {
      return new Blueprint(name, agents);
    } catch (IllegalArgumentException e) {
      throw draft.error(path, String.valueOf(e.getMessage()));
    }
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
      if (block.count() > MOST_AIRBORNE) {
        throw draft.error(
            traffic.path("count"), "is above the limit of " + MOST_AIRBORNE + " aircraft airborne");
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

  /** Draws some plans, which also brings to light a mission that cannot be flown. */
  private Scenario.Planned sample(Traffic traffic, TrafficDraft source) {
    boolean[] usesAltitude = {false};
    RandomGenerator random = Keys.stream(Keys.flight(traffic.name(), 0));
    double sum = 0;
    double longest = 0;
    for (int i = 0; i < SAMPLE_PLANS; i++) {
      Traffic.LevelDraw levels =
          (law, stream) -> {
            usesAltitude[0] = true;
            return law.sample(stream);
          };
      FlightPlan plan;
      try {
        plan = (FlightPlan) traffic.draw(i + 1, random, levels).facts();
      } catch (InputException e) {
        throw e.place().equals(source.path()) ? draft.error(e.place(), e.problem()) : e;
      }
      double seconds = plan.duration(draft.wind());
      sum += seconds;
      longest = Math.max(longest, seconds);
    }
    if (!(longest > 0)) {
      throw draft.error(source.path(), "its flights go nowhere: they start where they end");
    }
    if (!usesAltitude[0] && traffic.altitudes() != null) {
      throw draft.error(
          source.path(),
          "its mission brings its own altitudes, so leave out \"altitude\" and \"layer\"");
    }
    return new Scenario.Planned(sum / SAMPLE_PLANS, longest);
  }

  private double cell(
      List<Traffic> traffics,
      Map<String, Scenario.Planned> planned,
      List<EventDefinition> events,
      Surroundings around) {
    double airborne = 0;
    for (Traffic traffic : traffics) {
      double seconds = Objects.requireNonNull(planned.get(traffic.name())).mean();
      airborne +=
          Math.min(seconds, file.duration()) / traffic.meanInterval() + traffic.timetable().size();
    }
    if (airborne > MOST_AIRBORNE) {
      throw draft.error(
          "traffic",
          "about "
              + Math.round(airborne)
              + " aircraft would be airborne at once; the limit is "
              + MOST_AIRBORNE);
    }
    if (airborne <= FEW_AIRBORNE || options.alwaysAwake()) {
      return Double.POSITIVE_INFINITY;
    }
    // Under a minute of flight, which balances the number of looks against their width.
    double widest = events.stream().mapToDouble(EventDefinition::radius).max().orElse(0);
    return Math.max(widest, 40 * around.topSpeed());
  }

  private Blueprint region(List<Traffic> traffics) {
    RegionBlock region = file.region();
    List<Mode> modes = new ArrayList<>();
    if (region.c2() != null) {
      modes.addAll(OutageBlock.modes(Conditions.C2_OUTAGE, region.c2().outage()));
    }
    if (region.gnss() != null) {
      modes.addAll(OutageBlock.modes(Conditions.GNSS_OUTAGE, region.gnss().outage()));
      modes.addAll(DegradedBlock.modes(Conditions.GNSS_DEGRADED, region.gnss().degraded()));
    }
    if (region.weather() != null) {
      modes.addAll(OutageBlock.modes(Conditions.WEATHER_VTOL, region.weather().vtol()));
      modes.addAll(OutageBlock.modes(Conditions.WEATHER_ALL, region.weather().all()));
    } else {
      draft
          .notes()
          .perfect(
              region.wind() == null
                  ? "region: no wind and no adverse weather"
                  : "region: no adverse weather");
    }
    if (region.c2() == null && region.gnss() == null) {
      draft.notes().perfect("region: the built-in C2 and GNSS never fail region-wide");
    }
    List<Agent<?>> agents = new ArrayList<>(List.of(new Conditions(modes)));
    agents.addAll(draft.regional);
    traffics.forEach(traffic -> agents.add(new Demand(traffic, file.duration())));
    return blueprint("region", agents, "region");
  }

  private Counting counting() {
    ScenarioFile.Counting block = file.counting();
    if (block == null) {
      return new Counting(null, 0, Double.POSITIVE_INFINITY);
    }
    Area area = block.area() == null ? null : draft.places().area(block.area(), "counting.area");
    if (area != null && (area.size() == 0 || file.box() != null)) {
      throw draft.error("counting.area", "must be a circle or a polygon, in open airspace");
    }
    double from = Objects.requireNonNullElse(block.from(), 0.0);
    if (from >= file.duration()) {
      throw draft.error("counting.from", "must lie within the time frame");
    }
    return new Counting(
        area, from, Objects.requireNonNullElse(block.to(), Double.POSITIVE_INFINITY));
  }

  private static AvoidanceLogic.@Nullable Reach widestReach(List<Traffic> traffics) {
    return traffics.stream()
        .flatMap(traffic -> traffic.blueprint().agents().stream())
        .filter(Daa.class::isInstance)
        .map(agent -> ((Daa) agent).reach())
        .max(Comparator.comparingDouble(AvoidanceLogic.Reach::horizontal))
        .orElse(null);
  }
}
