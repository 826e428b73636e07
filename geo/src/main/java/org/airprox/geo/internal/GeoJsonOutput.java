package org.airprox.geo.internal;

import java.util.List;
import org.airprox.geo.Area;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.airprox.geo.internal.shape.Shape;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes local geometry as GeoJSON in WGS84, for maps. */
public final class GeoJsonOutput {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private GeoJsonOutput() {}

  /** The GeoJSON geometry of an area, with outlines anticlockwise and holes clockwise. */
  public static ObjectNode geometry(Area area, LocalFrame frame) {
    List<Geometry> parts = Geometries.parts(Shape.of(area).geometry());
    ArrayNode all = JSON.arrayNode();
    parts.forEach(part -> all.add(coordinates(part, frame)));
    String type = parts.get(0).getGeometryType();
    ObjectNode node = JSON.objectNode().put("type", parts.size() == 1 ? type : "Multi" + type);
    node.set("coordinates", parts.size() == 1 ? all.get(0) : all);
    return node;
  }

  /** Longitude and latitude, to about a centimetre. */
  public static ArrayNode position(Point point, LocalFrame frame) {
    LatLon position = frame.toLatLon(point);
    return JSON.arrayNode()
        .add(Math.rint(position.lon() * 1e7) / 1e7)
        .add(Math.rint(position.lat() * 1e7) / 1e7);
  }

  private static ArrayNode coordinates(Geometry part, LocalFrame frame) {
    if (part.getDimension() == 0) {
      return position(Geometries.toPoint(part.getCoordinate()), frame);
    }
    ArrayNode list = JSON.arrayNode();
    if (part instanceof Polygon polygon) {
      for (LinearRing ring : Geometries.rings(polygon)) {
        boolean asWanted = Orientation.isCCW(ring.getCoordinates()) == list.isEmpty();
        list.add(coordinates(asWanted ? ring : ring.reverse(), frame));
      }
    } else {
      for (Coordinate c : part.getCoordinates()) {
        list.add(position(Geometries.toPoint(c), frame));
      }
    }
    return list;
  }
}
