package org.airprox.app.internal.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.result.Hit;
import org.airprox.scenario.internal.result.Json;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What {@code map.js} draws. A position is [latitude, longitude], with longitudes that run on past
 * the date line. On a flat map it is [north, east] in metres.
 */
public final class MapView {
  private static final int ROUTES = 12;
  private static final int MOST_FIXES = 300;
  private static final int MOST_CORNERS = 1000;

  /** Web Mercator ends at 85 degrees. */
  private static final double POLAR = 83;

  private final Scenario scenario;
  private final LocalFrame frame;
  private final boolean flat;

  public MapView(Scenario scenario) {
    this.scenario = scenario;
    frame = scenario.places().frame();
    flat = scenario.space().repeats() || Math.abs(frame.origin().lat()) > POLAR;
  }

  /** The areas, zones and routes, and a sample of each traffic's plans. */
  public ObjectNode airspace() {
    ObjectNode map = Json.object().put("flat", flat);
    Space space = scenario.space();
    if (space.repeats()) {
      map.putArray("box").add(space.depth()).add(space.width());
    }
    ArrayNode shapes = map.putArray("shapes");
    for (Scenario.MapFeature feature : scenario.map()) {
      ObjectNode shape = shapes.addObject().put("kind", feature.kind()).put("name", feature.name());
      outline(simplified(Shape.of(feature.shape()).geometry()), shape);
    }
    ArrayNode plans = map.putArray("plans");
    // In a box, plans wrap round and cover it evenly, so they would show nothing.
    for (Traffic traffic : space.repeats() ? List.<Traffic>of() : scenario.traffics()) {
      plans.addObject().put("name", traffic.name()).putArray("lines").addAll(plans(traffic));
    }
    return map;
  }

  /** The hits, each with its place, its weight and what it can be filtered by. */
  public ArrayNode hits(List<Hit> hits) {
    ArrayNode all = Json.MAPPER.createArrayNode();
    Space space = scenario.space();
    for (Hit hit : hits) {
      ObjectNode node = all.addObject().put("id", hit.id()).put("event", hit.event());
      node.put("weight", Json.number(hit.weight())).put("altitude", Math.round(hit.altitude()));
      node.set(
          "at",
          position(
              Space.nearest(hit.place().x(), space.width()),
              Space.nearest(hit.place().y(), space.depth())));
      for (int aircraft = 1; aircraft <= hit.aircraft(); aircraft++) {
        node.withArrayProperty("traffic").add(hit.label("traffic", aircraft));
        node.withArrayProperty("phase").add(hit.label("phase", aircraft));
        String modes = hit.label("modes", aircraft);
        List.of((modes.isEmpty() ? "nominal" : modes).split(" "))
            .forEach(node.withArrayProperty("condition")::add);
      }
    }
    return all;
  }

  private Set<ArrayNode> plans(Traffic traffic) {
    Set<ArrayNode> lines = new LinkedHashSet<>();
    RandomGenerator random = Keys.stream(Keys.flight(traffic.name(), 0));
    for (int flight = 1; flight <= ROUTES; flight++) {
      List<FlightPlan.Fix> path =
          ((FlightPlan) traffic.draw(flight, random).facts()).path(scenario.wind());
      int step = 1 + path.size() / MOST_FIXES;
      ArrayNode line = Json.MAPPER.createArrayNode();
      for (int i = 0; i < path.size(); i++) {
        if (i % step == 0 || i == path.size() - 1) {
          line.add(position(path.get(i).x(), path.get(i).y()));
        }
      }
      lines.add(line);
    }
    return lines;
  }

  private static Geometry simplified(Geometry geometry) {
    Envelope box = geometry.getEnvelopeInternal();
    return geometry.getNumPoints() <= MOST_CORNERS
        ? geometry
        : TopologyPreservingSimplifier.simplify(geometry, box.maxExtent() / 4000);
  }

  private void outline(Geometry geometry, ObjectNode shape) {
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      if (part instanceof Polygon polygon) {
        ArrayNode rings = shape.withArrayProperty("polygons").addArray();
        rings.add(positions(polygon.getExteriorRing()));
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          rings.add(positions(polygon.getInteriorRingN(hole)));
        }
      } else if (part.getDimension() == 1) {
        shape.withArrayProperty("lines").add(positions(part));
      } else {
        shape.withArrayProperty("points").addAll(positions(part));
      }
    }
  }

  private ArrayNode positions(Geometry part) {
    ArrayNode list = Json.MAPPER.createArrayNode();
    for (Coordinate corner : part.getCoordinates()) {
      list.add(position(corner.x, corner.y));
    }
    return list;
  }

  private ArrayNode position(double x, double y) {
    ArrayNode pair = Json.MAPPER.createArrayNode();
    if (flat) {
      return pair.add(Math.rint(y * 10) / 10).add(Math.rint(x * 10) / 10);
    }
    LatLon place = frame.toLatLon(new Point(x, y));
    double middle = frame.origin().lon();
    double lon = middle + Space.nearest(place.lon() - middle, 360);
    return pair.add(Math.rint(place.lat() * 1e6) / 1e6).add(Math.rint(lon * 1e6) / 1e6);
  }
}
