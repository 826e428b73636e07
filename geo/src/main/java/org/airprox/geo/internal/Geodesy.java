package org.airprox.geo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import net.sf.geographiclib.PolygonArea;
import org.airprox.geo.LatLon;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Measures and curves on the WGS84 ellipsoid. Coordinates hold longitude, then latitude. */
public final class Geodesy {
  /** How far a chord may fall short of its arc, in metres. */
  private static final double CHORD_ERROR = 0.25;

  private Geodesy() {}

  /** The geodesic area of the polygons in square metres, less their holes. */
  public static double area(Geometry geometry) {
    double sum = 0;
    for (Polygon polygon : Geometries.polygons(geometry)) {
      double sign = 1;
      for (LinearRing ring : Geometries.rings(polygon)) {
        PolygonArea area = new PolygonArea(Geodesic.WGS84, false);
        for (Coordinate c : ring.getCoordinates()) {
          area.AddPoint(c.y, c.x);
        }
        sum += sign * Math.abs(area.Compute(false, true).area);
        sign = -1;
      }
    }
    return sum;
  }

  /** The geodesic area inside an outline. */
  public static double area(List<LatLon> outline) {
    return area(
        Geometries.polygon(
            List.of(outline.stream().map(p -> new Coordinate(p.lon(), p.lat())).toList())));
  }

  public static double distance(LatLon a, LatLon b) {
    return Geodesic.WGS84.Inverse(a.lat(), a.lon(), b.lat(), b.lon(), GeodesicMask.DISTANCE).s12;
  }

  /** The bearing of the second position from the first, in degrees. */
  public static double bearing(LatLon from, LatLon to) {
    return Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon()).azi1;
  }

  public static Geometry circle(LatLon centre, double radius) {
    List<Coordinate> ring = arc(centre, radius, radius, 0, 360);
    return Geometries.polygon(List.of(ring.subList(0, ring.size() - 1)));
  }

  /** Points from a bearing through a sweep (degrees, clockwise), the radius changing evenly. */
  public static List<Coordinate> arc(
      LatLon centre, double firstRadius, double lastRadius, double bearing, double sweep) {
    double radius = Math.max(firstRadius, lastRadius);
    if (!(Math.min(firstRadius, lastRadius) > 0 && radius < 5e6)) {
      throw new IllegalArgumentException("a radius must be above 0 and below 5000 km");
    }
    double step = Math.min(2, Math.toDegrees(Math.sqrt(8 * CHORD_ERROR / radius)));
    int steps = 4 * Math.max(1, (int) Math.ceil(Math.abs(sweep) / step / 4));
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double share = (double) i / steps;
      GeodesicData end =
          Geodesic.WGS84.Direct(
              centre.lat(),
              centre.lon(),
              bearing + share * sweep,
              firstRadius + share * (lastRadius - firstRadius));
      points.add(new Coordinate(end.lon2, end.lat2));
    }
    return points;
  }

  /** A position as messages give it. */
  public static String describe(LatLon position) {
    return String.format(Locale.ROOT, "lat %.5f, lon %.5f", position.lat(), position.lon());
  }
}
