package org.airprox.geo.internal.vector;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.geo.internal.csv.Table;
import org.airprox.input.InputException;
import org.locationtech.jts.geom.Coordinate;

/** Reads CSV with a point in each row. */
final class PointTableReader {
  private static final List<String> LATITUDE =
      List.of("lat", "latitude", "latitude_deg", "lat_deg", "lat_dd");
  private static final List<String> LONGITUDE =
      List.of("lon", "longitude", "longitude_deg", "lon_deg", "lon_dd", "lng", "long");
  private static final List<String> NORTHING = List.of("y", "northing", "north");
  private static final List<String> EASTING = List.of("x", "easting", "east");

  private PointTableReader() {}

  static void read(Reading reading) {
    reading.format = "CSV";
    Table table =
        Table.read(
            reading.file,
            List.of(
                Stream.concat(LATITUDE.stream(), NORTHING.stream()).toList(),
                Stream.concat(LONGITUDE.stream(), EASTING.stream()).toList()));
    boolean hasDegrees = table.column(LATITUDE) >= 0 && table.column(LONGITUDE) >= 0;
    reading.useCrs(() -> hasDegrees ? Crs.wgs84() : null);
    boolean degrees = hasDegrees && reading.crs().isGeographic();
    int x = table.column(degrees ? LONGITUDE : EASTING);
    int y = table.column(degrees ? LATITUDE : NORTHING);
    if (x < 0 || y < 0) {
      throw new InputException(
          reading.place,
          "needs the columns x and y for the coordinate system " + reading.crs().name());
    }
    for (Table.Row row : table.rows()) {
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int i = 0; i < table.columns().size(); i++) {
        if (!table.columns().get(i).isEmpty()) {
          attributes.put(table.columns().get(i), row.cells().get(i));
        }
      }
      Coordinate c = new Coordinate(table.number(row, x), table.number(row, y));
      try {
        reading.addShape(
            attributes,
            () ->
                Double.isNaN(c.x) && Double.isNaN(c.y)
                    ? Geometries.collect(List.of())
                    : Geometries.point(c));
      } catch (InputException e) {
        throw new InputException(table.place(row), e.problem(), e);
      }
    }
  }
}
