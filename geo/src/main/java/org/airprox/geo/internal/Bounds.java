package org.airprox.geo.internal;

import java.util.List;
import java.util.stream.Stream;
import org.airprox.geo.LatLon;
import org.locationtech.jts.geom.Envelope;

/** A box in WGS84 degrees. One that crosses the date line has its west above its east. */
public record Bounds(double west, double south, double east, double north) {
  /** The box around one or more positions. */
  public static Bounds of(Stream<LatLon> positions) {
    Envelope plain = new Envelope();
    Envelope turned = new Envelope();
    positions.forEach(
        p -> {
          double lon = Math.abs(p.lon()) <= 180 ? p.lon() : Math.IEEEremainder(p.lon(), 360);
          plain.expandToInclude(lon, p.lat());
          turned.expandToInclude(lon < 0 ? lon + 360 : lon, p.lat());
        });
    return plain.getWidth() > 180 && turned.getWidth() < 180 && turned.getWidth() > 0
        ? new Bounds(turned.getMinX(), plain.getMinY(), turned.getMaxX() - 360, plain.getMaxY())
        : new Bounds(plain.getMinX(), plain.getMinY(), plain.getMaxX(), plain.getMaxY());
  }

  /** The corners and the middles of the sides. */
  public List<LatLon> outline() {
    double middleLon = Math.IEEEremainder((west + east + (west > east ? 360 : 0)) / 2, 360);
    double middleLat = (south + north) / 2;
    return List.of(
        new LatLon(south, west),
        new LatLon(south, middleLon),
        new LatLon(south, east),
        new LatLon(middleLat, east),
        new LatLon(north, east),
        new LatLon(north, middleLon),
        new LatLon(north, west),
        new LatLon(middleLat, west));
  }
}
