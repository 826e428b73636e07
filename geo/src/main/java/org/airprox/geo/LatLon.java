package org.airprox.geo;

/**
 * A position on the WGS84 ellipsoid.
 *
 * @param lat degrees north, from -90 to 90
 * @param lon degrees east
 */
public record LatLon(double lat, double lon) {
  /** Refuses what is no position. */
  public LatLon {
    if (!(Math.abs(lat) <= 90) || !Double.isFinite(lon)) {
      throw new IllegalArgumentException("no position: latitude " + lat + ", longitude " + lon);
    }
  }
}
