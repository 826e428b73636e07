package org.airprox.scenario.internal.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.airprox.geo.LatLon;
import org.airprox.input.Dimension;
import org.airprox.input.Range;
import org.airprox.input.Setting;
import org.airprox.scenario.internal.settings.Extras;
import org.jspecify.annotations.Nullable;

/** A named place: exactly one of its five forms. */
public record AreaBlock(
    @Setting(help = "One point.") @Nullable Position point,
    @Setting(help = "A disc.") @Nullable Circle circle,
    @Setting(help = "A line through two or more points.") @Nullable List<Position> line,
    @Setting(help = "A polygon with three or more corners.") @Nullable List<Position> polygon,
    @Setting(help = "A GIS file: GeoJSON, Shapefile, GeoPackage, KML or CSV.") @Nullable Path file,
    @Setting(help = "The layer of the file, if it has several.") @Nullable String layer,
    @Setting(help = "Keeps the features that have these attribute values.")
        @Nullable Map<String, String> where,
    @Setting(help = "The file's coordinate system, such as EPSG:2056, if it states none.")
        @Nullable String crs,
    Extras extras) {

  public AreaBlock {
    if (Stream.of(point, circle, line, polygon, file).filter(Objects::nonNull).count() != 1) {
      throw new IllegalArgumentException(
          "give exactly one of point, circle, line, polygon and file");
    }
    if (file == null && (layer != null || where != null || crs != null)) {
      throw new IllegalArgumentException("layer, where and crs go with a file");
    }
    if ((line != null && line.size() < 2) || (polygon != null && polygon.size() < 3)) {
      throw new IllegalArgumentException("a line needs two points, and a polygon three");
    }
  }

  /** A point on WGS84. */
  public record Position(
      @Setting(help = "Latitude in degrees.", range = Range.LATITUDE) double lat,
      @Setting(help = "Longitude in degrees.", range = Range.LONGITUDE) double lon) {
    public LatLon latLon() {
      return new LatLon(lat, lon);
    }
  }

  /** A disc on WGS84. */
  public record Circle(
      @Setting(help = "Latitude of the centre in degrees.", range = Range.LATITUDE) double lat,
      @Setting(help = "Longitude of the centre in degrees.", range = Range.LONGITUDE) double lon,
      @Setting(help = "Radius.", unit = Dimension.LENGTH, range = Range.POSITIVE) double radius) {}
}
