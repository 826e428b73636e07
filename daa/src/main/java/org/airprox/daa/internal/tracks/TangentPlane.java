package org.airprox.daa.internal.tracks;

import org.airprox.daa.AircraftState;

/** DAIDALUS's orthographic projection about a point of a sphere. Angles are in radians. */
record TangentPlane(double latitude, double longitude) {
  private static final double RADIUS = 6_366_707.0195;

  /** A velocity is the projected displacement over this many seconds of great-circle flight. */
  private static final double FLIGHT = 10;

  /** Projects a state whose x and y hold its longitude and latitude. */
  AircraftState project(AircraftState state) {
    double sin = Math.sin(state.y());
    double cos = Math.cos(state.y());
    double sinApart = Math.sin(state.x() - longitude);
    double cosApart = Math.cos(state.x() - longitude);
    // The aircraft's own up, east and north, as seen in the plane.
    double upX = cos * sinApart;
    double upY = sin * Math.cos(latitude) - cos * cosApart * Math.sin(latitude);
    double alongX = state.vx() * cosApart - state.vy() * sin * sinApart;
    double alongY =
        state.vx() * sinApart * Math.sin(latitude)
            + state.vy() * (cos * Math.cos(latitude) + sin * cosApart * Math.sin(latitude));
    double arc = Math.hypot(state.vx(), state.vy()) * FLIGHT / RADIUS;
    double forward = arc == 0 ? 1 : Math.sin(arc) / arc;
    double drop = RADIUS * (1 - Math.cos(arc)) / FLIGHT;
    return new AircraftState(
        state.id(),
        RADIUS * upX,
        RADIUS * upY,
        state.z(),
        forward * alongX - drop * upX,
        forward * alongY - drop * upY,
        state.vz(),
        state.alerter());
  }

  /** Whether a state lies on the half of the sphere that the projection can show. */
  boolean shows(AircraftState state) {
    return Math.sin(latitude) * Math.sin(state.y())
            + Math.cos(latitude) * Math.cos(state.y()) * Math.cos(state.x() - longitude)
        > 0;
  }
}
