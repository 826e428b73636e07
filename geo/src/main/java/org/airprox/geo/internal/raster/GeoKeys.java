package org.airprox.geo.internal.raster;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.geo.internal.height.Height;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Where a GeoTIFF lies: its coordinate system, and the map from cells to coordinates. */
final class GeoKeys {
  private static final int USER_DEFINED = 32767;
  private static final Map<Integer, String> METHODS =
      Map.of(
          1,
          "Transverse_Mercator",
          8,
          "Lambert_Conformal_Conic_2SP",
          9,
          "Lambert_Conformal_Conic_1SP",
          10,
          "Lambert_Azimuthal_Equal_Area",
          11,
          "Albers",
          12,
          "Azimuthal_Equidistant",
          16,
          "Oblique_Stereographic",
          18,
          "Cassini");

  /** The names of the keys from 3078 on. */
  private static final List<String> PARAMETERS =
      List.of(
          "standard_parallel_1",
          "standard_parallel_2",
          "central_meridian",
          "latitude_of_origin",
          "false_easting",
          "false_northing",
          "central_meridian",
          "latitude_of_origin",
          "false_easting",
          "false_northing",
          "central_meridian",
          "latitude_of_origin",
          "false_easting",
          "false_northing",
          "scale_factor",
          "scale_factor");

  private final TiffTags tags;
  private final Map<Integer, double[]> keys = new HashMap<>();

  GeoKeys(TiffTags tags) {
    this.tags = tags;
    double[] directory = tags.numbers(34735);
    double[] doubles = tags.numbers(34736);
    for (int at = 4; at + 3 < directory.length; at += 4) {
      int count = (int) directory[at + 2];
      int value = (int) directory[at + 3];
      if (directory[at + 1] == 0) {
        keys.put((int) directory[at], new double[] {value});
      } else if (directory[at + 1] == 34736
          && count > 0
          && count <= 7
          && value >= 0
          && value <= doubles.length - count) {
        keys.put((int) directory[at], Arrays.copyOfRange(doubles, value, value + count));
      }
    }
  }

  private double key(int id, double otherwise) {
    return keys.getOrDefault(id, new double[] {otherwise})[0];
  }

  /** From column and row, counted from the outer corner of the first cell, to x and y. */
  AffineTransformation placement() {
    double[] m = tags.numbers(34264);
    double[] scale = tags.numbers(33550);
    double[] tie = tags.numbers(33922);
    double shift = key(1025, 1) == 2 ? -0.5 : 0;
    AffineTransformation corner = AffineTransformation.translationInstance(shift, shift);
    if (m.length == 16) {
      return corner.compose(new AffineTransformation(m[0], m[1], m[3], m[4], m[5], m[7]));
    }
    if (scale.length < 2 || tie.length < 6) {
      throw new IllegalArgumentException(
          "it does not say where it lies (world files and control points are not read); save it as a GeoTIFF with gdal_translate or gdalwarp");
    }
    return corner.translate(-tie[0], -tie[1]).scale(scale[0], -scale[1]).translate(tie[3], tie[4]);
  }

  /** The metres in the vertical unit. */
  double verticalUnit() {
    return metres((int) key(4099, 9001), 1);
  }

  private static double metres(int unit, double otherwise) {
    return Map.of(9001, 1.0, 9002, Height.FOOT, 9003, 1200.0 / 3937).getOrDefault(unit, otherwise);
  }

  @Nullable Crs crs(String place) {
    boolean projected =
        key(1024, 0) == 1
            || key(1024, 0) == USER_DEFINED
            || keys.containsKey(3072)
            || keys.containsKey(3075);
    int code = (int) key(projected ? 3072 : 2048, USER_DEFINED);
    String citation = tags.text(34737);
    if (code != USER_DEFINED && code != 0) {
      return Crs.parse("EPSG:" + code, place);
    } else if (citation.contains("PROJCS[") || citation.contains("GEOGCS[")) {
      return Crs.parse(
          citation.substring(
              citation.indexOf(citation.contains("PROJCS[") ? "PROJCS[" : "GEOGCS[")),
          place);
    } else if (!keys.containsKey(2048) && !keys.containsKey(2057)) {
      return null;
    }
    return Crs.parse(
        projected
            ? "PROJCS[\"user-defined\"," + geographic(citation) + projection() + "]"
            : geographic(citation),
        place);
  }

  private String geographic(String citation) {
    int code = (int) key(2048, USER_DEFINED);
    Matcher datum = Pattern.compile("Datum = ([^|\"]*)").matcher(citation);
    double a = key(2057, 0);
    double inverse = key(2059, key(2058, a) == a ? 0 : a / (a - key(2058, a)));
    double[] shift = keys.get(2062);
    if (a == 0 && code == 4326) {
      a = 6_378_137;
      inverse = 298.257223563;
    }
    if (a == 0) {
      throw new IllegalArgumentException(
          "its own coordinate system names no ellipsoid; state it with \"crs\" (--crs)");
    }
    // EPSG numbers a geographic system 2000 below its datum.
    int system = code != USER_DEFINED ? code : (int) key(2050, 0) - 2000;
    return "GEOGCS[\"user-defined\",DATUM[\""
        + (datum.find() ? datum.group(1) : "")
        + "\",SPHEROID[\"\","
        + a
        + ","
        + inverse
        + "]"
        + (shift == null
            ? ""
            : Arrays.stream(shift)
                .mapToObj(v -> BigDecimal.valueOf(v).toPlainString())
                .collect(Collectors.joining(",", ",TOWGS84[", "]")))
        + "],PRIMEM[\"\","
        + key(2061, 0)
        + "]"
        + (system > 0 && system < 10_000 ? ",AUTHORITY[\"EPSG\",\"" + system + "\"]" : "")
        + "]";
  }

  private String projection() {
    int conversion = (int) key(3074, 0);
    int method = (int) key(3075, 0);
    Map<String, Double> values = new TreeMap<>();
    if (conversion > 16000 && conversion <= 16160) {
      method = 1;
      values.putAll(
          Map.of(
              "central_meridian",
              conversion % 100 * 6.0 - 183,
              "scale_factor",
              0.9996,
              "false_easting",
              5e5,
              "false_northing",
              conversion > 16100 ? 1e7 : 0));
    }
    for (int i = 0; i < PARAMETERS.size(); i++) {
      if (keys.containsKey(3078 + i)) {
        values.put(PARAMETERS.get(i), key(3078 + i, 0));
      }
    }
    return ",PROJECTION[\""
        + METHODS.getOrDefault(method, "method " + method)
        + "\"]"
        + values.entrySet().stream()
            .map(e -> ",PARAMETER[\"" + e.getKey() + "\"," + e.getValue() + "]")
            .collect(Collectors.joining())
        + ",UNIT[\"\","
        + metres((int) key(3076, 9001), key(3077, Double.NaN))
        + "]";
  }
}
