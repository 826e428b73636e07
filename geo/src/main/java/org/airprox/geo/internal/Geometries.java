package org.airprox.geo.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.airprox.geo.LatLon;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Puntal;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Builds and takes apart JTS geometries. A shape that cannot be is an IllegalArgumentException. */
public final class Geometries {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Geometries() {}

  public static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  public static Point toPoint(Coordinate c) {
    return new Point(c.x, c.y);
  }

  public static LatLon toLatLon(Coordinate c) {
    return new LatLon(c.y, c.x);
  }

  public static Geometry point(Coordinate c) {
    return FACTORY.createPoint(c);
  }

  public static Geometry line(List<Coordinate> points) {
    if (points.size() < 2) {
      throw new IllegalArgumentException("a line needs at least two points");
    }
    return FACTORY.createLineString(points.toArray(Coordinate[]::new));
  }

  /** The ring through the corners, closed if it was left open. */
  public static LinearRing ring(List<Coordinate> corners) {
    if (!corners.stream().allMatch(Coordinate::isValid)) {
      throw new IllegalArgumentException("a position needs two finite numbers");
    }
    CoordinateList closed = new CoordinateList(corners.toArray(Coordinate[]::new), true);
    closed.closeRing();
    if (closed.size() < 4) {
      throw new IllegalArgumentException("a polygon needs at least three corners");
    }
    return FACTORY.createLinearRing(closed.toCoordinateArray());
  }

  /** The polygon whose first ring is the outline and whose others are holes. */
  public static Polygon polygon(List<List<Coordinate>> rings) {
    return rings.isEmpty()
        ? FACTORY.createPolygon()
        : FACTORY.createPolygon(
            ring(rings.get(0)),
            rings.stream().skip(1).map(Geometries::ring).toArray(LinearRing[]::new));
  }

  public static Geometry collect(Collection<? extends Geometry> parts) {
    return FACTORY.buildGeometry(parts);
  }

  /** The single points, lines and polygons of a geometry, without the empty ones. */
  public static List<Geometry> parts(Geometry geometry) {
    List<Geometry> parts = new ArrayList<>();
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        parts.addAll(parts(geometry.getGeometryN(i)));
      }
    } else if (!geometry.isEmpty()) {
      parts.add(geometry);
    }
    return parts;
  }

  public static List<Polygon> polygons(Geometry geometry) {
    return parts(geometry).stream()
        .filter(Polygon.class::isInstance)
        .map(Polygon.class::cast)
        .toList();
  }

  /** The outline, then the holes. */
  public static List<LinearRing> rings(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(polygon.getInteriorRingN(i));
    }
    return rings;
  }

  /** The union of valid polygons. */
  public static Geometry union(Collection<? extends Geometry> polygons) {
    return polygons.isEmpty()
        ? FACTORY.createPolygon()
        : polygons.size() == 1
            ? polygons.iterator().next()
            : OverlayNGRobust.union(new ArrayList<Geometry>(polygons));
  }

  /** A copy with every vertex moved. */
  public static Geometry map(Geometry geometry, UnaryOperator<Coordinate> move) {
    Geometry copy = geometry.copy();
    copy.apply(
        (CoordinateFilter)
            c -> {
              Coordinate moved = move.apply(c);
              c.x = moved.x;
              c.y = moved.y;
            });
    copy.geometryChanged();
    return copy;
  }

  /** A copy in the frame, of a geometry whose x is longitude and whose y is latitude. */
  public static Geometry toLocal(Geometry geometry, LocalFrame frame) {
    return map(geometry, c -> coordinate(frame.toLocal(toLatLon(c))));
  }

  /** The geometry itself when valid, or else the nearest valid one. */
  public static Geometry mended(Geometry geometry) {
    return geometry instanceof Puntal || geometry.isValid()
        ? geometry
        : GeometryFixer.fix(geometry);
  }
}
