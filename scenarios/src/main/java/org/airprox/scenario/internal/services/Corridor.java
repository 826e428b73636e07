package org.airprox.scenario.internal.services;

import java.util.stream.Stream;
import org.airprox.geo.internal.Geometries;
import org.airprox.model.flight.Route;
import org.airprox.model.kernel.Kinematics;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Airspace that is closed along a route.
 *
 * @param until when it opens again, s
 */
record Corridor(Geometry axis, double halfWidth, double until) {
  static Geometry track(Route route) {
    Coordinate[] corners =
        Stream.concat(
                Stream.of(new Coordinate(route.x(), route.y())),
                route.legs().stream().map(leg -> new Coordinate(leg.x(), leg.y())))
            .toArray(Coordinate[]::new);
    return Geometries.FACTORY.createLineString(corners);
  }

  /** How far outside a position is, m; negative inside. */
  double gap(Kinematics at) {
    return axis.distance(Geometries.point(new Coordinate(at.x(), at.y()))) - halfWidth;
  }

  boolean meets(Route route) {
    return axis.isWithinDistance(track(route), halfWidth);
  }
}
