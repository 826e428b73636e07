package org.airprox.geo.internal.vector;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.crs.Crs;
import org.airprox.geo.internal.csv.Table;
import org.airprox.input.InputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads CSV with a point, or a runway, in each row. */
final class PointTableReader {
  private static final List<String> LATITUDE =
      List.of("lat", "latitude", "latitude_deg", "lat_deg", "lat_dd");
  private static final List<String> LONGITUDE =
      List.of("lon", "longitude", "longitude_deg", "lon_deg", "lon_dd", "lng", "long");
  private static final List<String> NORTHING = List.of("y", "northing", "north");
  private static final List<String> EASTING = List.of("x", "easting", "east");

  /**
   * The ends of a runway in OurAirports' list: longitude and latitude of one, then of the other.
   */
  private static final List<String> RUNWAY =
      List.of("le_longitude_deg", "le_latitude_deg", "he_longitude_deg", "he_latitude_deg");

  private PointTableReader() {}

  static void read(Reading reading) {
    reading.format = "CSV";
    Table table =
        Table.read(
            reading.file,
            List.of(
                anyOf(LATITUDE, NORTHING, RUNWAY.get(1)),
                anyOf(LONGITUDE, EASTING, RUNWAY.get(0))));
    table.warnings().forEach(reading::guessed);
    int[] columns = columns(table, reading);
    for (Table.Row row : table.rows()) {
      Map<String, String> attributes = new LinkedHashMap<>();
      for (int i = 0; i < table.columns().size(); i++) {
        if (!table.columns().get(i).isEmpty()) {
          attributes.put(table.columns().get(i), row.cells().get(i));
        }
      }
      double[] numbers = Arrays.stream(columns).mapToDouble(i -> table.number(row, i)).toArray();
      try {
        reading.addShape(attributes, () -> shape(numbers));
      } catch (InputException e) {
        throw new InputException(table.place(row), e.problem(), e);
      }
    }
  }

  private static List<String> anyOf(List<String> degrees, List<String> metres, String runway) {
    return Stream.of(degrees, metres, List.of(runway)).flatMap(List::stream).toList();
  }

  /** The columns of x and y, once for a point and twice for a runway. */
  private static int[] columns(Table table, Reading reading) {
    int[] runway = RUNWAY.stream().mapToInt(name -> table.column(List.of(name))).toArray();
    if (Arrays.stream(runway).allMatch(i -> i >= 0)) {
      reading.useCrs(Crs::wgs84);
      return runway;
    }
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
    return new int[] {x, y};
  }

  private static Geometry shape(double[] numbers) {
    List<Coordinate> points =
        IntStream.range(0, numbers.length / 2)
            .mapToObj(i -> new Coordinate(numbers[2 * i], numbers[2 * i + 1]))
            .toList();
    if (points.stream().anyMatch(c -> Double.isNaN(c.x) && Double.isNaN(c.y))) {
      return Geometries.collect(List.of());
    }
    return points.size() == 1 ? Geometries.point(points.get(0)) : Geometries.line(points);
  }
}
