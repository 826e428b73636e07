package org.airprox.geo.internal.crs;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.geo.LatLon;
import org.airprox.geo.internal.Geometries;
import org.airprox.input.InputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate system. Its x is always longitude or easting. Safe to share between threads. */
public final class Crs {
  private static final String HOW = "state it with \"crs\" (--crs), such as \"EPSG:2056\"";
  private static final String WGS84 = "+proj=longlat +datum=WGS84";
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(?:.{0,60}?(epsg|esri)(?:[:/]+[\\d.]*[:/]|[:/ ]+|\\.xml#)\\s*)?(\\d{4,6})(?:\\+\\d+)?");

  private final String name;
  private final boolean geographic;
  private final boolean wgs84;
  private final boolean coarse;
  private final CoordinateTransform forward;
  private final CoordinateTransform backward;

  private Crs(String name, String definition) {
    this.name = name;
    geographic = definition.contains("+proj=longlat");
    wgs84 = definition.replace(" +no_defs", "").strip().equals(WGS84);

    if (definition.contains("+proj=geocent")) {
      throw new IllegalArgumentException("it is not a map projection");
    }
    String shifted = Datums.withShift(definition);
    coarse = Datums.isCoarse(shifted);
    CRSFactory factory = new CRSFactory();
    CoordinateReferenceSystem own = factory.createFromParameters(name, shifted);
    CoordinateReferenceSystem world = factory.createFromParameters("WGS84", WGS84);
    forward = new CoordinateTransformFactory().createTransform(own, world);
    backward = new CoordinateTransformFactory().createTransform(world, own);
  }

  public static Crs wgs84() {
    return new Crs("WGS84", WGS84);
  }

  /** Reads an EPSG code in any usual spelling, WKT 1 or 2, or a PROJ string. */
  public static Crs parse(String statement, String place) {
    String text = statement.strip();
    String name = text.length() > 60 ? text.substring(0, 60) + "..." : text;
    try {
      if (text.matches("(?i).{0,60}CRS:?84h?|WGS ?84")) {
        return wgs84();
      }
      if (text.startsWith("+proj=") && !text.matches("(?s).*\\+(rf|f|init|nadgrids)=(?!@null).*")) {
        return new Crs(name, text.replace("+type=crs", ""));
      }
      Matcher code = CODE.matcher(text);
      if (code.matches()) {
        String authority = code.group(1) == null ? "epsg" : code.group(1).toLowerCase(Locale.ROOT);
        name = authority.toUpperCase(Locale.ROOT) + ":" + code.group(2);
        return new Crs(
            name,
            Catalogue.definition(authority, code.group(2))
                .orElseThrow(() -> new IllegalArgumentException("the code is unknown")));
      }
      Wkt wkt = WktTranslator.horizontal(Wkt.parse(text));
      name = wkt.name();
      return new Crs(name, WktTranslator.definition(wkt));
    } catch (IllegalArgumentException | IllegalStateException | Proj4jException e) {
      throw new InputException(
          place,
          "cannot use the coordinate system \""
              + name
              + "\": "
              + e.getMessage()
              + "; "
              + HOW
              + ", or as WKT",
          e);
    }
  }

  /** The system of a code or, when the code is too new to be known, of the WKT beside it. */
  public static Crs ofCodeOrWkt(int code, String wkt, String place) {
    return parse(
        Catalogue.definition("epsg", String.valueOf(code)).isPresent() || !wkt.contains("[")
            ? "EPSG:" + code
            : wkt,
        place);
  }

  /** The system that the user stated, or else the file's. It is an error when there is neither. */
  public static Crs choose(
      @Nullable String stated,
      Supplier<@Nullable Crs> ofFile,
      String place,
      Collection<String> warnings) {
    Crs crs = stated != null ? parse(stated, place) : ofFile.get();
    if (crs == null) {
      throw new InputException(
          place, "does not say what its coordinate system is (a Shapefile needs its .prj); " + HOW);
    }
    if (crs.coarse) {
      warnings.add(
          place
              + ": "
              + crs.name
              + " has an older datum, for which one shift serves a large region; positions may be off by tens of metres, so transform the file to WGS84 in a GIS if that matters");
    }
    return crs;
  }

  public String name() {
    return name;
  }

  public boolean isWgs84() {
    return wgs84;
  }

  public boolean isGeographic() {
    return geographic;
  }

  /** The position of a coordinate pair; an IllegalArgumentException when it has none. */
  public synchronized LatLon toLatLon(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("a position needs two finite numbers");
    }
    if (geographic && (Math.abs(x) > 360 || Math.abs(y) > 90)) {
      throw new IllegalArgumentException(
          pair(x, y)
              + " is no longitude and latitude; "
              + (Math.abs(x) <= 90 && Math.abs(y) <= 180
                  ? "they seem to be swapped"
                  : "if the file is in another coordinate system, " + HOW));
    }
    if (wgs84) {
      return new LatLon(y, x);
    }
    try {
      if (Math.abs(x) > 1e9 || Math.abs(y) > 1e9) {
        throw new IllegalArgumentException("far beyond the Earth");
      }
      ProjCoordinate c = forward.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return new LatLon(c.y, c.x);
    } catch (IllegalArgumentException | IllegalStateException | Proj4jException e) {
      throw new IllegalArgumentException(
          pair(x, y) + " lies outside the coordinate system " + name, e);
    }
  }

  /** The coordinate pair of a position; NaN where this system does not reach. */
  public synchronized Coordinate fromLatLon(LatLon position) {
    if (wgs84) {
      return new Coordinate(position.lon(), position.lat());
    }
    try {
      ProjCoordinate c =
          backward.transform(
              new ProjCoordinate(position.lon(), position.lat()), new ProjCoordinate());
      return new Coordinate(c.x, c.y);
    } catch (IllegalStateException | Proj4jException e) {
      return new Coordinate(Double.NaN, Double.NaN);
    }
  }

  /** The geometry with longitude for x and latitude for y. */
  public Geometry toWgs84(Geometry geometry) {
    if (wgs84) {
      geometry.apply((CoordinateFilter) c -> toLatLon(c.x, c.y));
      return geometry;
    }
    return Geometries.map(
        geometry,
        c -> {
          LatLon position = toLatLon(c.x, c.y);
          return new Coordinate(position.lon(), position.lat());
        });
  }

  private static String pair(double x, double y) {
    return String.format(Locale.ROOT, "(%.8g, %.8g)", x, y);
  }
}
