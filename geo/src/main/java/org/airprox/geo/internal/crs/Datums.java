package org.airprox.geo.internal.crs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes sure that a definition carries its shift to WGS84, without which data moves by 100 m. */
final class Datums {
  private static final Pattern SHIFT = Pattern.compile("\\+(towgs84|datum)=\\S+");
  private static final Pattern SPHERE = Pattern.compile("\\+a=(\\S+) \\+b=\\1( |$)|\\+R=");

  /** Datums on these ellipsoids come from satellites, and lie within 2 m of WGS84. */
  private static final Pattern MODERN =
      Pattern.compile("\\+ellps=(GRS80|WGS84)|\\+a=6378137(\\.0*)? \\+b=6356752\\.3");

  /** The Swiss and French translations, which are good to about 2 m everywhere. */
  private static final List<String> EXACT = List.of("=674.", "=-168");

  private Datums() {}

  static String withShift(String definition) {
    String plain = definition.replaceAll("\\+(vunits|geoidgrids)=\\S+", "");
    if (plain.contains("+datum=NAD27")) {
      // The exact shift needs a grid; this is EPSG operation 1173.
      return plain.replace("+datum=NAD27", plain.contains("+a=") ? "" : "+ellps=clrk66")
          + " +towgs84=-8,160,176";
    }
    if (SHIFT.matcher(plain).find()
        || SPHERE.matcher(plain).find()
        || MODERN.matcher(plain).find()) {
      return plain;
    }
    throw new IllegalArgumentException(
        "the shift of its datum to WGS84 is not known (WKT can give it as TOWGS84)");
  }

  /** Whether the shift is a mean over a region in which GIS programs choose among local ones. */
  static boolean isCoarse(String definition) {
    String shift = shift(definition);
    boolean translation =
        shift.matches("\\+towgs84=[^,]+,[^,]+,[^,]+(,0(\\.0)?)*")
            && !shift.matches("\\+towgs84=[-0.,]+");
    return (translation && EXACT.stream().noneMatch(shift::contains))
        || definition.matches(".*(=krass|\\+a=6378245).*");
  }

  /** The part of a definition that gives its shift, or the empty string. */
  static String shift(String definition) {
    Matcher shift = SHIFT.matcher(definition);
    return shift.find() ? shift.group() : "";
  }
}
