package org.airprox.geo.internal.vector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.airprox.geo.LocalFrame;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Geometries;
import org.airprox.input.InputException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Tells slips of digitising, which are mended, from outlines whose meaning is in doubt. */
final class Validity {
  /** The largest share of a polygon's area that mending may change. */
  private static final double SLIP = 0.01;

  private Validity() {}

  /** A warning for a polygon in WGS84 that needs a small repair. A large one is refused. */
  static Optional<String> check(Polygon polygon, String place) {
    // Across the date line or round a pole, longitude and latitude do not make a plane.
    if (polygon.getEnvelopeInternal().getWidth() < 180 && polygon.isValid()) {
      return Optional.empty();
    }
    LocalFrame frame = LocalFrame.around(List.of(Geometries.toLatLon(polygon.getCoordinate())));
    Geometry local = Geometries.toLocal(polygon, frame);
    TopologyValidationError error = new IsValidOp(local).getValidationError();
    if (error == null) {
      return Optional.empty();
    }
    String fault =
        switch (error.getErrorType()) {
              case TopologyValidationError.SELF_INTERSECTION ->
                  "the polygon crosses itself (self-intersection)";
              case TopologyValidationError.RING_SELF_INTERSECTION -> "the polygon touches itself";
              default ->
                  "the polygon is not valid (" + error.getMessage().toLowerCase(Locale.ROOT) + ")";
            }
            + " near "
            + Geodesy.describe(frame.toLatLon(Geometries.toPoint(error.getCoordinate())));
    double mended = Crossings.tooMany(local) ? Double.NaN : GeometryFixer.fix(local).getArea();
    if (!(Math.abs(mended - local.getArea()) <= SLIP * mended + 1e-3)) {
      throw new InputException(place, fault + "; put its corners in order, or repair it in a GIS");
    }
    return Optional.of(
        place + ": " + fault + "; it was repaired, which changes its area by under 1%");
  }
}
