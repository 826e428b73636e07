package org.airprox.scenario.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.airprox.geo.Area;
import org.airprox.geo.LatLon;
import org.airprox.geo.Point;
import org.airprox.input.InputException;
import org.airprox.model.flight.Mission;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.traffic.AlongLines;
import org.airprox.model.internal.traffic.AltitudeRule;
import org.airprox.model.internal.traffic.Loiter;
import org.airprox.model.internal.traffic.PointToPoint;
import org.airprox.model.internal.traffic.Roam;
import org.airprox.model.internal.traffic.ViaWaypoints;
import org.airprox.model.kernel.Law;
import org.airprox.scenario.internal.file.LayerBlock;
import org.airprox.scenario.internal.file.TrafficBlock;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Makes a traffic's mission and altitude rule, and refuses the keys that they would not use. */
final class Missions {
  static final List<String> BUILT_IN =
      List.of("transit", "air_taxi", "loiter", "route", "roam", "plan", "recorded");

  private final Draft draft;
  private final TrafficDraft traffic;
  private final TrafficBlock block;

  Missions(Draft draft, TrafficDraft traffic) {
    this.draft = draft;
    this.traffic = traffic;
    this.block = traffic.block();
  }

  Mission mission() {
    Map<String, Mission> offered =
        draft.catalogue.make(
            Catalogue.Kind.MISSION, Mission.class, block.extras(), draft, traffic.path());
    for (String key : offered.keySet()) {
      if (!key.equals(block.mission())) {
        throw draft.error(traffic.path(key), "has no effect on the mission " + block.mission());
      }
    }
    Mission given = traffic.mission != null ? traffic.mission : offered.get(block.mission());
    if (given != null) {
      allowOnly();
      return given;
    }
    return switch (block.mission()) {
      case "transit" -> pointToPoint(false);
      case "air_taxi" -> pointToPoint(true);
      case "loiter" -> loiter();
      case "route" -> route();
      case "roam" -> roam();
      default -> throw unknown();
    };
  }

  private InputException unknown() {
    Set<String> added = draft.catalogue.keys(Catalogue.Kind.MISSION);
    if (added.contains(block.mission()) || BUILT_IN.contains(block.mission())) {
      return draft.error(
          traffic.path(), "needs a block \"" + block.mission() + "\" for its mission");
    }
    List<String> known = Stream.concat(BUILT_IN.stream(), added.stream()).toList();
    return draft.error(traffic.path("mission"), Names.unknown("mission", block.mission(), known));
  }

  private Mission pointToPoint(boolean vertical) {
    allowOnly("from", "to", "both_ways");
    needRates(vertical);
    return new PointToPoint(
        area(block.from(), "from"), area(block.to(), "to"), bothWays(), vertical, traffic.ground);
  }

  private Mission loiter() {
    allowOnly("area", "flight_time");
    needRates(true);
    return new Loiter(
        area(block.area(), "area"), need(block.flightTime(), "flight_time"), traffic.ground);
  }

  private Mission roam() {
    allowOnly("flight_time");
    Space space = Assembly.space(draft.file());
    if (!space.repeats()) {
      throw draft.error(traffic.path("mission"), "roam needs a \"box\" at the top of the scenario");
    }
    Law time = block.flightTime();
    return new Roam(
        space.width(), space.depth(), time == null ? new Law.Fixed(draft.file().duration()) : time);
  }

  private Mission route() {
    allowOnly("along", "waypoints", "both_ways", "vertical_ends");
    boolean vertical = Boolean.TRUE.equals(block.verticalEnds());
    needRates(vertical);
    List<TrafficBlock.Waypoint> given = block.waypoints();
    if ((given == null) == (block.along() == null)) {
      throw draft.error(traffic.path(), "a route needs exactly one of \"along\" and \"waypoints\"");
    }
    if (given == null) {
      List<List<Point>> lines =
          draft.places().lines(need(block.along(), "along"), traffic.path("along"));
      return new AlongLines(lines, bothWays(), vertical, traffic.ground);
    }
    if (given.size() < 2 && (given.isEmpty() || given.get(0).hover() == null)) {
      throw draft.error(traffic.path("waypoints"), "needs two points, or one with a hover");
    }
    if (!vertical && given.get(0).speed() != null && !bothWays()) {
      throw draft.error(
          traffic.path("waypoints[0].speed"), "has no effect: no leg leads to the first point");
    }
    List<ViaWaypoints.Waypoint> waypoints = new ArrayList<>();
    for (TrafficBlock.Waypoint each : given) {
      Point point = draft.places().frame().toLocal(new LatLon(each.lat(), each.lon()));
      needRates(!waypoints.isEmpty() && waypoints.get(waypoints.size() - 1).point().equals(point));
      waypoints.add(new ViaWaypoints.Waypoint(point, each.altitude(), each.speed(), each.hover()));
    }
    return new ViaWaypoints(List.copyOf(waypoints), bothWays(), vertical, traffic.ground);
  }

  @Nullable AltitudeRule altitudes() {
    if (block.layer() == null) {
      if (block.wrongLayer() != null) {
        throw draft.error(
            traffic.path("wrong_layer"), "needs a \"layer\" in place of \"altitude\"");
      }
      return block.altitude() == null ? null : AltitudeRule.anyTrack(block.altitude());
    }
    if (block.altitude() != null) {
      throw draft.error(traffic.path(), "give either \"altitude\" or \"layer\", not both");
    }
    LayerBlock layer =
        Names.lookUp(
            draft.file().layers(), block.layer(), "layer", draft.document(), traffic.path("layer"));
    return AltitudeRule.layer(
        layer.from(),
        layer.to(),
        layer.headings(),
        layer.firstHeading(),
        (floor, top) -> levels(layer, floor, top),
        block.wrongLayer() == null ? 0 : block.wrongLayer().perFlight());
  }

  private static List<Law> levels(LayerBlock layer, double floor, double top) {
    if (layer.levels() == LayerBlock.Levels.RANDOM) {
      return List.of(new Law.Uniform(floor, top));
    }
    int count = layer.count() == null ? 1 : layer.count();
    return IntStream.range(0, count)
        .<Law>mapToObj(i -> new Law.Fixed(floor + (top - floor) * (i + 0.5) / count))
        .toList();
  }

  private boolean bothWays() {
    return Boolean.TRUE.equals(block.bothWays());
  }

  private Area area(@Nullable String name, String key) {
    return draft.places().area(need(name, key), traffic.path(key));
  }

  private <T> T need(@Nullable T value, String key) {
    if (value == null) {
      throw draft.error(
          traffic.path(), "the mission " + block.mission() + " needs \"" + key + "\"");
    }
    return value;
  }

  private void needRates(boolean vertical) {
    if (vertical
        && (traffic.aircraft().climbRate() == null || traffic.aircraft().descentRate() == null)) {
      throw draft.error(
          "aircraft." + block.aircraft(),
          "needs \"climb_rate\" and \"descent_rate\", since "
              + traffic.name()
              + " flies vertically");
    }
  }

  private void allowOnly(String... used) {
    JsonNode given = draft.document().tree().path("traffic").path(traffic.name());
    for (String key :
        List.of(
            "from",
            "to",
            "both_ways",
            "area",
            "flight_time",
            "along",
            "waypoints",
            "vertical_ends")) {
      if (given.hasNonNull(key) && !List.of(used).contains(key)) {
        throw draft.error(traffic.path(key), "has no effect on the mission " + block.mission());
      }
    }
  }
}
