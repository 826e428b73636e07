package org.airprox.scenario.internal.airspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.height.Reference;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.geo.internal.zone.RoutePlanner;
import org.airprox.geo.internal.zone.Zone;
import org.airprox.model.internal.engine.Keys;
import org.airprox.scenario.internal.assembly.Draft;
import org.airprox.scenario.internal.assembly.TrafficDraft;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Makes one traffic go round the zones that it avoids, and checks that it can. */
final class Routing {
  private static final List<String> MISSIONS = List.of("transit", "air_taxi", "loiter");
  private static final int SAMPLES = 2000;

  /** An area with a smaller open share than this is refused. */
  private static final double LEAST_OPEN = 0.005;

  private final Draft draft;
  private final TrafficDraft traffic;
  private final Levels levels;
  private final IdentityHashMap<Zone, Double> buffers = new IdentityHashMap<>();

  Routing(Draft draft, TrafficDraft traffic, Levels levels) {
    this.draft = draft;
    this.traffic = traffic;
    this.levels = levels;
  }

  static boolean plansItsRoutes(TrafficDraft traffic) {
    return MISSIONS.contains(traffic.block().mission());
  }

  void avoid(List<Zones> entries) {
    List<Zone> zones = new ArrayList<>();
    for (Zones entry : entries) {
      if (entry.avoidedBy(traffic) && entry.block().passBelow() == null) {
        zones.addAll(entry.volumes());
        entry.volumes().forEach(zone -> buffers.put(zone, entry.block().buffer()));
      }
    }
    Probe probe = new Probe(draft, traffic);
    double lowest = probe.lowest();
    List<Zone> cruise =
        zones.stream().filter(zone -> reaches(zone, lowest, probe.highest())).toList();
    List<Zone> ends =
        Levels.takesOff(traffic)
            ? zones.stream()
                .filter(zone -> reaches(zone, -Double.MAX_VALUE, probe.highest()))
                .toList()
            : cruise;
    if (ends.isEmpty()) {
      return;
    }
    draft
        .notes()
        .assume(
            traffic.path()
                + ": every flight goes round the "
                + cruise.size()
                + " zones that reach any of the traffic's altitudes");
    RoutePlanner planner = planner(cruise);
    Detours detours = detours(planner, ends.size() == cruise.size() ? planner : planner(ends));
    traffic.ground(traffic.ground().routedBy(detours));
  }

  private RoutePlanner planner(List<Zone> zones) {
    return new RoutePlanner(
        zones,
        zone -> buffers.getOrDefault(zone, 0.0),
        draft.places().frame(),
        draft.document().place(traffic.path()));
  }

  private boolean reaches(Zone zone, double lowest, double highest) {
    Reference reference = Levels.of(traffic);
    if (!zone.needsGround(reference) || Double.isInfinite(levels.step())) {
      return zone.reaches(lowest, highest, reference, levels.ground());
    }
    // Terrain need only cover the scenario, so a zone is judged by its part in there.
    Envelope box = draft.places().box();
    box.expandBy(1);
    Geometry inside =
        Shape.of(zone.area()).geometry().intersection(Geometries.FACTORY.toGeometry(box));
    List<? extends Geometry> parts =
        Geometries.polygons(inside).stream().filter(part -> !part.isEmpty()).toList();
    return parts.isEmpty()
        || new Zone(zone.name(), Shape.of(Geometries.collect(parts)), zone.band())
            .reaches(lowest, highest, reference, levels.ground());
  }

  private Detours detours(RoutePlanner cruise, RoutePlanner ends) {
    TrafficBlock block = traffic.block();
    Map<String, List<Point>> samples = new LinkedHashMap<>();
    sample("from", block.from(), samples);
    sample("to", block.to(), samples);
    sample("area", block.area(), samples);
    Map<Integer, List<Point>> parts =
        samples.values().stream()
            .flatMap(List::stream)
            .filter(ends::allows)
            .collect(Collectors.groupingBy(cruise::part, TreeMap::new, Collectors.toList()));
    List<Point> main =
        parts.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    Detours detours = new Detours(cruise, ends, main.isEmpty() ? 0 : cruise.part(main.get(0)));
    samples.forEach(
        (key, points) -> {
          List<Point> closed = points.stream().filter(point -> !detours.allows(point)).toList();
          if (closed.size() > (1 - LEAST_OPEN) * SAMPLES) {
            // The planners say which zone is in the way.
            Point point = closed.get(0);
            ends.route(point, point);
            cruise.route(main.isEmpty() ? point : main.get(0), point);
            throw draft.error(traffic.path(key), "lies almost wholly inside zones");
          }
          if (!closed.isEmpty()) {
            draft
                .notes()
                .assume(
                    String.format(
                        Locale.ROOT,
                        "%s: about %.1f%% of its points lie in zones or are cut off by them; flights use the rest, at the full demand",
                        traffic.path(key),
                        100.0 * closed.size() / SAMPLES));
          }
        });
    return detours;
  }

  private void sample(String key, @Nullable String name, Map<String, List<Point>> samples) {
    if (name != null) {
      Area area = draft.places().area(name, traffic.path(key));
      RandomGenerator random = Keys.stream(Keys.of(0, name));
      samples.put(key, Stream.generate(() -> area.sample(random)).limit(SAMPLES).toList());
    }
  }
}
