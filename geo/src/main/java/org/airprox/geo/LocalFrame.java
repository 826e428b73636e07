package org.airprox.geo;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Envelope;

/**
 * A flat frame in metres: the azimuthal equidistant projection of the WGS84 ellipsoid. Distance and
 * bearing from the origin are exact, anywhere on Earth. Immutable.
 */
public final class LocalFrame {
  private static final double EARTH_RADIUS = 6_371_008.8;

  private final LatLon origin;

  private LocalFrame(LatLon origin) {
    this.origin = origin;
  }

  /** The frame whose origin is the middle of the box around one or more positions. */
  public static LocalFrame around(Collection<LatLon> positions) {
    if (positions.isEmpty()) {
      throw new IllegalArgumentException("a frame needs at least one position");
    }
    // Sorted, so that the order in which a scenario names its places changes no digit.
    List<LatLon> sorted =
        positions.stream()
            .distinct()
            .sorted(Comparator.comparingDouble(LatLon::lat).thenComparingDouble(LatLon::lon))
            .toList();
    if (sorted.size() == 1) {
      return new LocalFrame(sorted.get(0));
    }
    LocalFrame rough = new LocalFrame(meanDirection(sorted));
    Envelope box = new Envelope();
    for (LatLon position : sorted) {
      Point p = rough.toLocal(position);
      box.expandToInclude(p.x(), p.y());
    }
    return new LocalFrame(rough.toLatLon(new Point(box.centre().x, box.centre().y)));
  }

  /** A mean of unit vectors, which has no seam at the date line or the poles. */
  private static LatLon meanDirection(List<LatLon> positions) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (LatLon position : positions) {
      double lat = Math.toRadians(position.lat());
      double lon = Math.toRadians(position.lon());
      x += StrictMath.cos(lat) * StrictMath.cos(lon);
      y += StrictMath.cos(lat) * StrictMath.sin(lon);
      z += StrictMath.sin(lat);
    }
    return new LatLon(
        Math.toDegrees(StrictMath.atan2(z, StrictMath.hypot(x, y))),
        Math.toDegrees(StrictMath.atan2(y, x)));
  }

  /** The position at (0, 0). */
  public LatLon origin() {
    return origin;
  }

  /** Where a position lies in this frame. */
  public Point toLocal(LatLon position) {
    GeodesicData line =
        Geodesic.WGS84.Inverse(
            origin.lat(),
            origin.lon(),
            position.lat(),
            position.lon(),
            GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    double bearing = Math.toRadians(line.azi1);
    // Adding zero turns -0.0 into 0.0, which records tell apart.
    return new Point(
        line.s12 * StrictMath.sin(bearing) + 0.0, line.s12 * StrictMath.cos(bearing) + 0.0);
  }

  /** Where a point of this frame lies on the Earth, with a longitude from -180 to 180. */
  public LatLon toLatLon(Point point) {
    GeodesicData line =
        Geodesic.WGS84.Direct(
            origin.lat(),
            origin.lon(),
            Math.toDegrees(StrictMath.atan2(point.x(), point.y())),
            StrictMath.hypot(point.x(), point.y()),
            GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE);
    return new LatLon(line.lat2, line.lon2);
  }

  /** The largest relative error of a short distance at a point: 4e-5 at 100 km from the origin. */
  public double scaleError(Point point) {
    double angle = Math.hypot(point.x(), point.y()) / EARTH_RADIUS;
    return angle == 0 ? 0 : Math.abs(angle / Math.sin(angle)) - 1;
  }
}
