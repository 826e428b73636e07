package org.airprox.geo.internal.crs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns WKT 1 (OGC's or ESRI's) and WKT 2 into a PROJ string. */
final class WktTranslator {
  private static final double DEGREE = Math.PI / 180;

  private WktTranslator() {}

  /** The horizontal part of a system that may also have a vertical one. */
  static Wkt horizontal(Wkt wkt) {
    Wkt system =
        wkt.require(
            "PROJCS", "GEOGCS", "PROJCRS", "GEOGCRS", "GEODCRS", "PROJECTEDCRS", "GEOGRAPHICCRS");
    wkt.child("ABRIDGEDTRANSFORMATION").ifPresent(system.children()::add);
    return system;
  }

  static String definition(Wkt system) {
    try {
      return translate(system);
    } catch (IllegalArgumentException unsupported) {
      // An ESRI .prj has no code, but its name is often EPSG's.
      return Catalogue.named(system.name()).orElseThrow(() -> unsupported);
    }
  }

  private static String translate(Wkt system) {
    boolean ownShift = system.find("TOWGS84", "ABRIDGEDTRANSFORMATION").isPresent();
    Optional<String> known =
        byCode(system).filter(found -> !ownShift || !Datums.shift(found).isEmpty());
    if (known.isPresent()) {
      return known.get();
    }
    Wkt geographic =
        system.require(
            "GEOGCS", "BASEGEOGCRS", "BASEGEODCRS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS");
    double angle = unit(geographic).orElse(DEGREE) / DEGREE;
    if (!system.keyword().startsWith("PROJ")) {
      if (Math.abs(angle - 1) > 1e-9) {
        throw new IllegalArgumentException("its angles are not in degrees");
      }
      return "+proj=longlat " + datum(system, geographic);
    }
    Wkt conversion = system.child("CONVERSION").orElse(system);
    String method = plain(conversion.require("PROJECTION", "METHOD").name());
    if (method.contains("auxiliarysphere")
        || method.contains("pseudomercator")
        || plain(system.name()).matches(".*(pseudo|web)mercator.*")) {
      return Catalogue.definition("epsg", "3857").orElseThrow();
    }
    double length = unit(system).orElse(1.0);
    Map<String, Double> p = new TreeMap<>();
    for (Wkt parameter : conversion.children()) {
      if (parameter.keyword().equals("PARAMETER")) {
        String key = parameter(parameter.name());
        double scale =
            key.equals("k_0")
                ? 1
                : key.matches("[xy]_0")
                    ? unit(parameter).orElse(length)
                    : unit(parameter).map(own -> own / DEGREE).orElse(angle);
        p.put(key, Math.rint(parameter.number(1) * scale * 1e11) / 1e11);
      }
    }
    String projection = projection(method, p);
    String axes =
        system.children().stream()
            .filter(axis -> axis.keyword().equals("AXIS") && axis.values().size() > 1)
            .map(axis -> axis.values().get(1))
            .collect(Collectors.joining());
    if (axes.toLowerCase(Locale.ROOT).contains("west")) {
      throw new IllegalArgumentException("its axes point west");
    }
    return "+proj="
        + projection
        + p.entrySet().stream()
            .map(e -> " +" + e.getKey() + "=" + text(e.getValue()))
            .collect(Collectors.joining())
        + " +to_meter="
        + text(length)
        + " "
        + datum(system, geographic);
  }

  private static Optional<String> byCode(Wkt node) {
    return node.child("AUTHORITY", "ID")
        .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.values().size() > 1)
        .flatMap(id -> Catalogue.definition("epsg", id.values().get(1)));
  }

  private static Optional<Double> unit(Wkt node) {
    String[] units = {"UNIT", "LENGTHUNIT", "ANGLEUNIT"};
    return node.child(units)
        .or(() -> node.child("AXIS").flatMap(axis -> axis.child(units)))
        .map(unit -> unit.number(1));
  }

  private static String datum(Wkt system, Wkt geographic) {
    Wkt datum = geographic.require("DATUM", "ENSEMBLE", "GEODETICDATUM");
    Wkt ellipsoid = datum.require("SPHEROID", "ELLIPSOID");
    double a = ellipsoid.number(1) * unit(ellipsoid).orElse(1.0);
    // As +b, because proj4j misreads +rf.
    double b = ellipsoid.number(2) == 0 ? a : a * (1 - 1 / ellipsoid.number(2));
    String shift =
        datum
            .child("TOWGS84")
            .map(given -> "+towgs84=" + String.join(",", given.values()))
            .or(() -> system.child("ABRIDGEDTRANSFORMATION").flatMap(WktTranslator::helmert))
            .or(
                () ->
                    byCode(geographic)
                        .or(() -> Catalogue.geographic(datum.name(), geographic.name()))
                        .map(Datums::shift))
            .orElse("");
    double meridian =
        geographic
            .child("PRIMEM")
            .map(
                m ->
                    m.name().equalsIgnoreCase("Paris")
                        ? 2.33722917
                        : m.number(1) * unit(m).orElse(DEGREE) / DEGREE)
            .orElse(0.0);
    String figure = shift.startsWith("+datum") ? "" : "+a=" + text(a) + " +b=" + text(b) + " ";
    return figure + shift + (meridian == 0 ? "" : " +pm=" + text(meridian));
  }

  private static Optional<String> helmert(Wkt transformation) {
    String method = plain(transformation.require("METHOD").name());
    double[] p =
        transformation.children().stream()
            .filter(c -> c.keyword().equals("PARAMETER"))
            .mapToDouble(c -> c.number(1))
            .toArray();
    if (p.length == 7 && method.matches("(positionvector|coordinateframe).*")) {
      for (int i = 3; i < 6 && method.startsWith("coordinateframe"); i++) {
        p[i] = -p[i];
      }
      p[6] = (p[6] - 1) * 1e6;
    } else if (p.length != 3 || !method.startsWith("geocentrictranslation")) {
      return Optional.empty();
    }
    return Optional.of(
        "+towgs84="
            + Arrays.stream(p).mapToObj(WktTranslator::text).collect(Collectors.joining(",")));
  }

  private static String parameter(String name) {
    return switch (plain(name)) {
      case "falseeasting", "eastingatfalseorigin", "eastingatprojectioncentre" -> "x_0";
      case "falsenorthing", "northingatfalseorigin", "northingatprojectioncentre" -> "y_0";
      case "centralmeridian",
          "longitudeofcenter",
          "longitudeoforigin",
          "longitudeofnaturalorigin",
          "longitudeoffalseorigin",
          "longitudeofprojectioncentre" ->
          "lon_0";
      case "latitudeoforigin",
          "latitudeofcenter",
          "latitudeofnaturalorigin",
          "latitudeoffalseorigin",
          "latitudeofprojectioncentre" ->
          "lat_0";
      case "standardparallel1", "latitudeof1ststandardparallel", "latitudeofstandardparallel" ->
          "lat_1";
      case "standardparallel2", "latitudeof2ndstandardparallel" -> "lat_2";
      case "scalefactor",
          "scalefactoratnaturalorigin",
          "scalefactoroninitialline",
          "scalefactoratprojectioncentre" ->
          "k_0";
      case "azimuth", "azimuthofinitialline", "azimuthatprojectioncentre" -> "alpha";
      case "rectifiedgridangle", "anglefromrectifiedtoskewgrid" -> "gamma";
      default -> throw new IllegalArgumentException("its parameter " + name + " is not supported");
    };
  }

  /** The PROJ name of a method; renames the parameters that PROJ calls otherwise for it. */
  private static String projection(String method, Map<String, Double> p) {
    switch (method) {
      case "lambertconformalconic",
          "lambertconformalconic1sp",
          "lambertconformalconic2sp",
          "lambertconicconformal1sp",
          "lambertconicconformal2sp" -> {
        p.putIfAbsent("lat_1", p.getOrDefault("lat_0", 0.0));
        p.putIfAbsent("lat_2", p.getOrDefault("lat_1", 0.0));
        return "lcc";
      }
      case "hotineobliquemercatorazimuthcenter",
          "obliquemercator",
          "hotineobliquemercatorvariantb",
          "swissobliquecylindrical" -> {
        if (Math.abs(p.getOrDefault("alpha", 90.0) - 90) > 1e-9
            || Math.abs(p.getOrDefault("gamma", 90.0) - 90) > 1e-9) {
          throw new IllegalArgumentException("an oblique Mercator projection needs its EPSG code");
        }
        p.keySet().removeAll(Set.of("alpha", "gamma"));
        return "somerc";
      }
      case "mercator", "mercator1sp", "mercator2sp", "mercatorvarianta", "mercatorvariantb" -> {
        if (p.getOrDefault("lat_1", 0.0) != 0) {
          throw new IllegalArgumentException(
              "a Mercator projection with a standard parallel is not supported");
        }
        return "merc";
      }
      case "polarstereographic",
          "stereographicnorthpole",
          "stereographicsouthpole",
          "polarstereographicvarianta",
          "polarstereographicvariantb" -> {
        double parallel = p.getOrDefault("lat_1", p.getOrDefault("lat_0", 90.0));
        p.remove("lat_1");
        p.put("lat_ts", parallel);
        p.put("lat_0", Math.copySign(90, parallel));
        return "stere";
      }
      default -> {
        return simpleProjection(method);
      }
    }
  }

  private static String simpleProjection(String method) {
    return switch (method) {
      case "transversemercator", "gausskruger" -> "tmerc";
      case "albers", "albersconicequalarea", "albersequalarea" -> "aea";
      case "lambertazimuthalequalarea" -> "laea";
      case "obliquestereographic", "doublestereographic" -> "sterea";
      case "stereographic" -> "stere";
      case "cassini", "cassinisoldner" -> "cass";
      case "polyconic", "americanpolyconic" -> "poly";
      case "newzealandmapgrid" -> "nzmg";
      case "azimuthalequidistant" -> "aeqd";
      case "mollweide" -> "moll";
      default ->
          throw new IllegalArgumentException("its projection, " + method + ", needs an EPSG code");
    };
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** Without an exponent, whose E proj4j would read as east. */
  private static String text(double number) {
    return BigDecimal.valueOf(number).toPlainString();
  }
}
