package org.airprox.geo.internal.crs;

import java.util.Collection;
import java.util.Objects;
import java.util.function.Supplier;
import org.airprox.geo.LatLon;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/** A coordinate system. Its x is always longitude or easting. */
public final class Crs {
  private final String name;

  private Crs(String name) {
    this.name = name;
  }

  public static Crs wgs84() {
    return new Crs("WGS84");
  }

  public static Crs parse(String text, String place) {
    if (text.endsWith("CRS84") || text.endsWith(":4326")) {
      return wgs84();
    }
    throw new InputException(place, "the coordinate system \"" + text + "\" is not supported");
  }

  public static Crs choose(
      @Nullable String stated,
      Supplier<@Nullable Crs> ofFile,
      String place,
      Collection<String> warnings) {
    return stated != null ? parse(stated, place) : Objects.requireNonNull(ofFile.get());
  }

  public String name() {
    return name;
  }

  public boolean isWgs84() {
    return name.equals("WGS84");
  }

  public LatLon toLatLon(double x, double y) {
    return new LatLon(y, x);
  }

  public Geometry toWgs84(Geometry geometry) {
    geometry.apply((CoordinateFilter) c -> toLatLon(c.x, c.y));
    return geometry;
  }
}
