package org.airprox.validation.internal.zurich;

import java.nio.file.Path;
import java.util.List;
import org.airprox.geo.Area;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.input.Dimension;
import org.airprox.input.Setting;
import org.airprox.model.flight.Mission;
import org.airprox.model.flight.Performance;
import org.airprox.model.internal.traffic.Ground;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.settings.Document;
import tools.jackson.databind.node.ArrayNode;

/** The paper's traffic on straight routes, in the shapes that the reference figures state. */
final class Cases {
  static final double AREA = 94e6;

  /** Fitted to the drones' mean flight of 486 s. */
  static final double RECTANGLE = 3.7;

  private static final String SCENARIO =
      """
      {"format": 1, "duration": "12 h",
       "aircraft": {
         "drone": {"diameter": "0.82 m", "height": "0.3 m", "cruise_speed": "15 m/s", "climb_rate": "5 m/s", "descent_rate": "5 m/s"},
         "h145": {"diameter": "7.72 m", "height": "4 m", "cruise_speed": "69.5 m/s", "climb_rate": "5 m/s", "descent_rate": "2.5 m/s"}},
       "traffic": {
         "drones": {"mission": "air_taxi", "aircraft": "drone", "from": "focus", "to": "focus", "mean_interval": "75 s",
                    "altitude": {"uniform": ["60 m", "150 m"]}},
         "hems": {"mission": "air_taxi", "aircraft": "h145", "from": "focus", "to": "focus", "mean_interval": "5114 s",
                  "altitude": {"normal": {"mean": "131 m", "sd": "30 m"}}}},
       "events": {}}""";

  /** The helicopters' routes. */
  enum Routes {
    /** Between uniform points, cruise only. */
    A,
    /** The same, with vertical take-off and landing. */
    B,
    /** As B, but 277 s long, from a uniform point in a random direction. */
    C
  }

  /** Settings of the mission of case C. */
  public record Radial(@Setting(help = "The whole flight.", unit = Dimension.TIME) double time) {}

  static final Assembly.Options OPTIONS =
      new Assembly.Options(
          List.of(
              registry ->
                  registry.mission(
                      "radial",
                      Radial.class,
                      (radial, site) -> radial(site.area("focus"), radial.time()))),
          null,
          false);

  private Cases() {}

  private static Mission radial(Area area, double seconds) {
    return planning -> {
      Point from = area.sample(planning.random());
      double track = 2 * Math.PI * planning.random().nextDouble();
      double altitude = planning.altitude(track);
      Performance can = planning.performance();
      double length =
          (seconds - altitude / can.climbRate() - altitude / can.descentRate()) * can.cruiseSpeed();
      return Ground.OPEN.along(
          List.of(
              from,
              new Point(from.x() + length * Math.sin(track), from.y() + length * Math.cos(track))),
          altitude,
          true);
    };
  }

  /** Real demand over a rectangle of 94 km² with this ratio of its sides. */
  static Document of(double aspect, Routes routes) {
    LocalFrame frame = LocalFrame.around(List.of(new LatLon(47.38, 8.53)));
    double half = Math.sqrt(AREA * aspect) / 2;
    ArrayNode corners = Json.MAPPER.createArrayNode();
    for (int[] side : new int[][] {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
      LatLon corner = frame.toLatLon(new Point(side[0] * half, side[1] * half / aspect));
      corners.addObject().put("lat", corner.lat()).put("lon", corner.lon());
    }
    Document document =
        Document.of(SCENARIO, Path.of(""), "zurich")
            .with("areas.focus.polygon", corners.toString());
    return switch (routes) {
      case A -> document.with("traffic.hems.mission", "transit");
      case B -> document;
      case C -> mission(document, "hems", "radial").with("traffic.hems.radial.time", "277 s");
    };
  }

  /** Both fleets in level flight, 150 of each, in a box that no pair can cross within the frame. */
  static Document box() {
    Document document =
        Document.of(SCENARIO, Path.of(""), "box")
            .with("box.width", "5 km")
            .with("duration", "50 s")
            // Pairs that are close at the start have not come together.
            .with("counting.from", "0.001 s");
    for (String traffic : List.of("drones", "hems")) {
      document =
          mission(document, traffic, "roam")
              .with("traffic." + traffic + ".mean_interval", "null")
              .with("traffic." + traffic + ".count", "150");
    }
    return points(document);
  }

  /** Aircraft too small to collide, so that raised demand removes none. */
  static Document points(Document document) {
    return document
        .with("aircraft.drone.diameter", "0.01 m")
        .with("aircraft.h145.diameter", "0.01 m");
  }

  private static Document mission(Document document, String traffic, String mission) {
    String path = "traffic." + traffic;
    return document
        .with(path + ".mission", mission)
        .with(path + ".from", "null")
        .with(path + ".to", "null");
  }

  /** Adds an event between the two fleets. */
  static Document event(Document document, String name, String shape) {
    return document.with("events." + name, "{" + shape + ", \"between\": [\"hems\", \"drones\"]}");
  }

  static String horizontal(double radius) {
    return "\"horizontal\": \"" + radius + " m\"";
  }

  static String cylinder(double radius, double halfHeight) {
    return horizontal(radius) + ", \"vertical\": \"" + halfHeight + " m\"";
  }

  static String sphere(double radius) {
    return "\"sphere\": \"" + radius + " m\"";
  }
}
