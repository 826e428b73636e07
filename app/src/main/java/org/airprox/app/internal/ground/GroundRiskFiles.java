package org.airprox.app.internal.ground;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.airprox.app.internal.output.Csv;
import org.airprox.app.internal.output.TextTable;
import org.airprox.app.internal.run.Summary;
import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.geo.internal.GeoJsonOutput;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.ground.Fatalities;
import org.airprox.scenario.internal.ground.GroundModel;
import org.airprox.scenario.internal.ground.RiskMap;
import org.airprox.scenario.internal.ground.RouteRisks;
import org.airprox.scenario.internal.result.Json;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Gathers the ground risk of each traffic for the console and the files. */
final class GroundRiskFiles {
  private final Scenario scenario;
  private final ObjectNode json = Json.object();
  private final ObjectNode traffics;
  private final ArrayNode features = JsonNodeFactory.instance.arrayNode();
  private final Set<String> mapNames = new HashSet<>();
  private final List<String> warnings;
  private final TextTable table =
      new TextTable(
          "traffic",
          "routes",
          "per flight",
          "per flight hour",
          "riskiest route, per flight",
          "map");
  private final Csv csv =
      new Csv(
          "traffic",
          "route",
          "flights_sampled",
          "flight_time_s",
          "fatalities_per_flight",
          "per_flight_low",
          "per_flight_high",
          "fatalities_per_flight_hour",
          "per_flight_hour_low",
          "per_flight_hour_high");

  GroundRiskFiles(Scenario scenario, long seed) {
    this.scenario = scenario;
    this.warnings = new ArrayList<>(scenario.notes().warnings());
    this.traffics =
        json.put("format", 1)
            .put("name", scenario.file().name())
            .put("seed", seed)
            .putObject("traffic");
  }

  /** Adds a traffic, and returns the name for its map. */
  String add(RouteRisks risks, RiskMap map, String extension) {
    String stem = "map-" + risks.traffic().replaceAll("[^A-Za-z0-9_-]", "_");
    while (!mapNames.add(stem.toLowerCase(Locale.ROOT))) {
      stem += "_";
    }
    RouteRisks.Figures all = risks.all();
    ObjectNode node =
        traffics
            .putObject(risks.traffic())
            .put("flights_sampled", all.flights())
            .put("routes", risks.routes().size());
    node.set("fatalities_per_flight", Json.of(open(all.perFlight())));
    node.set("fatalities_per_flight_hour", Json.of(open(all.perFlightHour())));
    node.putObject("map")
        .put("file", stem + extension)
        .put("height_m", Json.number(map.height()))
        .put("airspeed_m_s", Json.number(map.airspeed()))
        .put("cell_m", map.grid().cell());
    table.row(
        risks.traffic(),
        Integer.toString(risks.routes().size()),
        Summary.of(open(all.perFlight())),
        Summary.of(open(all.perFlightHour())),
        TextTable.number(risks.routes().get(0).figures().perFlight().mean()),
        stem + extension);
    if (risks.overUnknown() > Fatalities.NOTABLE) {
      warnings.add(risks.traffic() + ": " + Fatalities.unknownGround(risks.overUnknown()));
    }
    if (GroundModel.of(scenario).hazard(risks.traffic()).crashRate() == 0) {
      warnings.add(
          risks.traffic() + ": its failure rate is 0, so its map and its routes show no risk.");
    }
    for (int i = 0; i < risks.routes().size(); i++) {
      route(risks.traffic(), i + 1, risks.routes().get(i));
    }
    return stem + extension;
  }

  /** A sample that met nobody sets no upper limit. */
  private static Interval open(Interval interval) {
    return interval.mean() == 0 ? new Interval(0, 0, Double.POSITIVE_INFINITY) : interval;
  }

  private void route(String traffic, int rank, RouteRisks.Line line) {
    RouteRisks.Figures figures = line.figures();
    List<@Nullable Object> cells = new ArrayList<>(List.of(traffic, rank, figures.flights()));
    cells.add(Json.number(figures.seconds()));
    for (Interval figure : List.of(figures.perFlight(), figures.perFlightHour())) {
      cells.add(Json.number(figure.mean()));
      cells.add(figures.flights() > 1 ? Json.number(figure.low()) : null);
      cells.add(figures.flights() > 1 ? Json.number(figure.high()) : null);
    }
    csv.row(cells);
    ObjectNode feature = features.addObject().put("type", "Feature");
    feature
        .putObject("properties")
        .put("traffic", traffic)
        .put("route", rank)
        .put("flights_sampled", figures.flights())
        .put("fatalities_per_flight", Json.number(figures.perFlight().mean()))
        .put("fatalities_per_flight_hour", Json.number(figures.perFlightHour().mean()));
    List<Point> corners = line.corners();
    feature.set(
        "geometry",
        GeoJsonOutput.geometry(
            corners.size() == 1 ? Area.point(corners.get(0)) : Area.line(corners),
            scenario.places().frame()));
  }

  TextTable table() {
    return table;
  }

  List<String> warnings() {
    return warnings;
  }

  String json() {
    warnings.forEach(json.putArray("warnings")::add);
    scenario.notes().perfect().forEach(json.putArray("taken_as_perfect")::add);
    scenario.notes().assumed().forEach(json.putArray("assumed")::add);
    return Json.text(json);
  }

  String csv() {
    return csv.toString();
  }

  String geoJson() {
    return Json.object().put("type", "FeatureCollection").set("features", features) + "\n";
  }
}
