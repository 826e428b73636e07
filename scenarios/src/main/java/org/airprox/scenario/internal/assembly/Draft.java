package org.airprox.scenario.internal.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.airprox.geo.Area;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.input.InputException;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Blueprint;
import org.airprox.plugin.Listener;
import org.airprox.plugin.Site;
import org.airprox.scenario.internal.airspace.Airspace;
import org.airprox.scenario.internal.file.AircraftBlock;
import org.airprox.scenario.internal.file.RegionBlock;
import org.airprox.scenario.internal.file.ScenarioFile;
import org.airprox.scenario.internal.settings.Binder;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;

/** A scenario while its model is being put together. Extensions work on it. */
public final class Draft {
  final Catalogue catalogue;
  final List<Agent<?>> regional = new ArrayList<>();
  final List<Listener> listeners = new ArrayList<>();
  final Set<String> soloEvents = new HashSet<>();
  final List<Scenario.MapFeature> map = new ArrayList<>();
  final Map<String, List<LatLon>> covered = new LinkedHashMap<>();

  private final Document document;
  private final ScenarioFile file;
  private final Notes notes = new Notes();
  private final Map<String, TrafficDraft> traffics = new LinkedHashMap<>();
  private @Nullable Places places;

  Draft(Document document, ScenarioFile file, Catalogue catalogue) {
    this.document = document;
    this.file = file;
    this.catalogue = catalogue;
    file.traffic()
        .forEach(
            (name, block) -> {
              String path = "traffic." + name;
              AircraftBlock aircraft =
                  Names.lookUp(
                      file.aircraft(), block.aircraft(), "aircraft", document, path + ".aircraft");
              traffics.put(name, new TrafficDraft(name, block, aircraft));
              if (block.waypoints() != null && !block.waypoints().isEmpty()) {
                cover(
                    path + ".waypoints",
                    block.waypoints().stream().map(w -> new LatLon(w.lat(), w.lon())).toList());
              }
            });
  }

  public Document document() {
    return document;
  }

  public ScenarioFile file() {
    return file;
  }

  public Notes notes() {
    return notes;
  }

  /** Asks for the local frame to cover some positions. Only possible before it is fixed. */
  public void cover(String path, List<LatLon> positions) {
    if (places != null) {
      throw new IllegalStateException("the local frame is already fixed");
    }
    covered.put(path, positions);
  }

  /** The areas. The first call fixes the local frame. */
  public Places places() {
    if (places == null) {
      places = new Places(document, file, covered, notes);
    }
    return places;
  }

  public Wind wind() {
    RegionBlock.WindBlock wind = file.region().wind();
    return wind == null ? Wind.CALM : Wind.from(wind.from(), wind.speed());
  }

  public Collection<TrafficDraft> traffics() {
    return traffics.values();
  }

  /** The traffic that the key at {@code path} names. */
  public TrafficDraft traffic(String name, String path) {
    return Names.lookUp(traffics, name, "traffic", document, path);
  }

  public InputException error(String path, String problem) {
    return document.error(path, problem);
  }

  /** Adds an agent to the region. */
  public void regional(Agent<?> agent) {
    regional.add(agent);
  }

  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /**
   * Makes one of the file's events an event of single aircraft.
   *
   * @return the total that an on-board agent counts, once, when its aircraft has the event
   */
  public String soloEvent(String event) {
    soloEvents.add(event);
    return EventDefinition.soloTotal(event);
  }

  /** Adds something for maps to show. */
  public void show(Scenario.MapFeature feature) {
    map.add(feature);
  }

  /** The block as it would be read if the user had left it empty. */
  <R extends Record> R defaults(Class<R> block) {
    return new Binder(Document.of("{}", document.directory(), "defaults"), Map.of()).bind(block);
  }

  Site site(String path) {
    return new Site() {
      @Override
      public Airspace airspace() {
        Space space = Assembly.space(file);
        return new Airspace(wind().x(), wind().y(), space.width(), space.depth(), space.height());
      }

      @Override
      public Area area(String name) {
        return places().area(name, path);
      }

      @Override
      public LocalFrame frame() {
        return places().frame();
      }

      @Override
      public double duration() {
        return file.duration();
      }

      @Override
      public InputException error(String problem) {
        return document.error(path, problem);
      }
    };
  }

  Blueprint blueprint(String name, List<Agent<?>> agents, String path) {
    try {
      return new Blueprint(name, agents);
    } catch (IllegalArgumentException e) {
      throw error(path, String.valueOf(e.getMessage()));
    }
  }

  /** Where and when events and flight time count. */
  public Counting counting() {
    ScenarioFile.Counting block = file.counting();
    if (block == null) {
      return new Counting(null, 0, Double.POSITIVE_INFINITY);
    }
    Area area = block.area() == null ? null : places().area(block.area(), "counting.area");
    if (area != null && (area.size() == 0 || file.box() != null)) {
      throw error("counting.area", "must be a circle or a polygon, in open airspace");
    }
    double from = Objects.requireNonNullElse(block.from(), 0.0);
    if (from >= file.duration()) {
      throw error("counting.from", "must lie within the time frame");
    }
    return new Counting(
        area, from, Objects.requireNonNullElse(block.to(), Double.POSITIVE_INFINITY));
  }
}
