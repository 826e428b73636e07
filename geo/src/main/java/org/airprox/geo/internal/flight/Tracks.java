package org.airprox.geo.internal.flight;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.airprox.geo.LatLon;
import org.airprox.geo.internal.Bounds;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.csv.Table;
import org.airprox.input.InputException;
import org.airprox.input.internal.Excerpt;
import org.jspecify.annotations.Nullable;

/**
 * Recorded flights, from CSV with the columns of OpenSky's state vectors.
 *
 * @param rows the number of rows in the file
 */
public record Tracks(int rows, List<Track> tracks, List<String> warnings) {
  /** A longer silence, in seconds, ends a flight: a straight line across it would be invented. */
  private static final double LONGEST_GAP = 300;

  /** No aircraft that Airprox models is faster, in m/s. */
  private static final double FASTEST = 500;

  private static final List<String> TIME = List.of("time", "timestamp");
  private static final List<String> LATITUDE = List.of("lat", "latitude");
  private static final List<String> LONGITUDE = List.of("lon", "longitude");

  /** A position at a time in Unix seconds, with its altitude in metres above sea level. */
  public record Fix(double time, LatLon position, double altitude) {}

  /** One flight: two or more fixes, in order of time. */
  public record Track(String name, List<Fix> fixes) {
    /** The distance flown over the ground, in metres. */
    public double length() {
      return IntStream.range(1, fixes.size())
          .mapToDouble(i -> Geodesy.distance(fixes.get(i - 1).position, fixes.get(i).position))
          .sum();
    }

    public double duration() {
      return fixes.get(fixes.size() - 1).time - fixes.get(0).time;
    }
  }

  /**
   * Reads a file.
   *
   * @param altitudeColumn a column in metres; by default baroaltitude, or else geoaltitude
   */
  public static Tracks read(Path file, @Nullable String altitudeColumn) {
    List<String> altitudes =
        altitudeColumn == null
            ? List.of("baroaltitude", "geoaltitude", "altitude_m")
            : List.of(altitudeColumn);
    Table table = Table.read(file, List.of(TIME, LATITUDE, LONGITUDE, altitudes));
    int time = table.column(TIME);
    int lat = table.column(LATITUDE);
    int lon = table.column(LONGITUDE);
    int altitude = table.column(altitudes);
    int id = table.column(List.of("icao24", "callsign", "id"));
    int onGround = table.column(List.of("onground"));
    Map<String, TreeMap<Double, Fix>> aircraft = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      double north = table.number(row, lat);
      double east = table.number(row, lon);
      double up = table.number(row, altitude);
      if (Double.isNaN(north + east + up) || (onGround >= 0 && isTrue(table, row, onGround))) {
        continue;
      }
      if (Math.abs(north) > 90 || Math.abs(east) > 360) {
        throw new InputException(
            table.place(row), "latitude " + north + " and longitude " + east + " are no position");
      }
      Fix fix = new Fix(seconds(table, row, time), new LatLon(north, east), up);
      aircraft
          .computeIfAbsent(id < 0 ? "track" : row.cells().get(id), key -> new TreeMap<>())
          .putIfAbsent(fix.time, fix);
    }
    List<String> warnings = new ArrayList<>(table.warnings());
    List<Track> tracks = new ArrayList<>();
    aircraft.forEach(
        (name, fixes) ->
            split(name, fixes.values(), tracks, warning -> warnings.add(file + ": " + warning)));
    if (tracks.isEmpty()) {
      throw new InputException(
          file.toString(), "holds no flight with two or more positions in the air");
    }
    int unused = table.rows().size() - tracks.stream().mapToInt(track -> track.fixes.size()).sum();
    if (unused > 0) {
      warnings.add(
          file
              + ": "
              + unused
              + " rows are left out: on the ground, repeated, alone, or without position or altitude");
    }
    String column = table.columns().get(altitude).toLowerCase(Locale.ROOT);
    if (column.startsWith("baro") || column.startsWith("geo")) {
      warnings.add(
          file
              + ": "
              + column
              + " is taken as metres above sea level; "
              + (column.startsWith("baro")
                  ? "it is off by about 8 m for each hPa between the day's pressure and 1013 hPa"
                  : "it is usually above the ellipsoid, which differs by up to 100 m"));
    }
    return new Tracks(table.rows().size(), List.copyOf(tracks), List.copyOf(warnings));
  }

  private static void split(
      String name, Collection<Fix> fixes, List<Track> tracks, Consumer<String> warn) {
    List<List<Fix>> flights = new ArrayList<>();
    Fix last = null;
    int jumps = 0;
    for (Fix fix : fixes) {
      if (last == null || fix.time - last.time > LONGEST_GAP) {
        flights.add(new ArrayList<>());
      } else if (Geodesy.distance(last.position, fix.position) > FASTEST * (fix.time - last.time)) {
        jumps++;
      }
      flights.get(flights.size() - 1).add(fix);
      last = fix;
    }
    flights.removeIf(flight -> flight.size() < 2);
    for (int i = 0; i < flights.size(); i++) {
      tracks.add(
          new Track(
              flights.size() == 1 ? name : name + "-" + (i + 1), List.copyOf(flights.get(i))));
    }
    if (jumps > 0) {
      warn.accept(
          name
              + " jumps faster than 500 m/s at "
              + jumps
              + " positions; they are kept, so check them");
    }
  }

  /** Spreadsheets translate true and false, and a word that is not known must not pass as false. */
  private static boolean isTrue(Table table, Table.Row row, int column) {
    String cell = row.cells().get(column);
    if (cell.matches("(?i)true|t|1([.,]0)?|yes|y|wahr|vrai|vero|verdadero|waar")) {
      return true;
    }
    if (cell.matches("(?i)|false|f|0([.,]0)?|no|n|falsch|faux|falso|onwaar|nan|null|none|n/?a")) {
      return false;
    }
    throw new InputException(
        table.place(row),
        table.columns().get(column) + " must be true or false, not " + Excerpt.quoted(cell));
  }

  private static double seconds(Table table, Table.Row row, int column) {
    String cell = row.cells().get(column);
    try {
      if (cell.contains(":")) {
        String iso =
            cell.replace(' ', 'T').replace(',', '.').replaceFirst("([-+]\\d\\d)(\\d\\d)$", "$1:$2");
        OffsetDateTime time =
            iso.matches(".*(Z|:\\d\\d[.\\d]*[-+][\\d:]+)")
                ? OffsetDateTime.parse(iso)
                : LocalDateTime.parse(iso).atOffset(ZoneOffset.UTC);
        return time.toEpochSecond() + time.getNano() / 1e9;
      }
      double seconds = table.number(row, column);
      if (!(Math.abs(seconds) < 1e11)) {
        throw new DateTimeException("missing, or in milliseconds");
      }
      return seconds;
    } catch (DateTimeException e) {
      throw new InputException(
          table.place(row),
          "the time must be in Unix seconds or as 2019-05-24T21:18:39Z, not \"" + cell + "\"",
          e);
    }
  }

  public List<LatLon> extent() {
    return Bounds.of(tracks.stream().flatMap(track -> track.fixes.stream()).map(Fix::position))
        .outline();
  }
}
