package org.airprox.daa.internal.tracks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Encounter;
import org.airprox.daa.internal.config.Kind;
import org.airprox.daa.internal.tracks.TrackTable.Row;
import org.airprox.input.InputException;

/**
 * The rows of an encounter file, grouped by time.
 *
 * @param names by aircraft id; the ownship is 0
 */
public record Snapshots(List<String> names, List<Encounter> encounters, List<String> warnings) {
  public static Snapshots of(TrackTable table) {
    List<String> warnings = checkColumns(table);
    Map<String, Integer> ids = new LinkedHashMap<>();
    SortedMap<Double, SortedMap<Integer, Row>> times = new TreeMap<>();
    for (Row row : table.rows()) {
      String name = Normalizer.normalize(table.text(row, "name"), Normalizer.Form.NFC);
      int id = ids.computeIfAbsent(name, key -> ids.size());
      if (times
              .computeIfAbsent(table.number(row, "time", Kind.TIME, "s"), key -> new TreeMap<>())
              .put(id, row)
          != null) {
        throw new InputException(row.place(), name + " already has a state at this time");
      }
    }
    List<Encounter> encounters = new ArrayList<>();
    times.forEach((time, rows) -> encounters.add(encounter(table, time, rows)));
    return new Snapshots(List.copyOf(ids.keySet()), List.copyOf(encounters), warnings);
  }

  private static List<String> checkColumns(TrackTable table) {
    List<String> needed = new ArrayList<>(List.of("name", "time"));
    needed.addAll(table.has("lat") ? List.of("lat", "lon", "alt") : List.of("sx", "sy", "sz"));
    needed.addAll(table.has("trk") ? List.of("trk", "gs", "vs") : List.of("vx", "vy", "vz"));
    if (table.has("heading") || table.has("airspeed")) {
      needed.addAll(List.of("heading", "airspeed"));
    }
    for (String column : needed) {
      if (!table.has(column)) {
        throw new InputException(
            table.header(),
            "has no column \""
                + column
                + "\"; it needs name, time, lat lon alt or sx sy sz, and trk gs vs or vx vy vz");
      }
    }
    List<String> warnings = new ArrayList<>(table.warnings());
    for (String column : table.columns()) {
      if (column.endsWith("_std")) {
        if (table.rows().stream().anyMatch(row -> !table.text(row, column).matches("[-+0.]+"))) {
          warnings.add(
              table.header()
                  + ": column "
                  + column
                  + " has no effect, as sensor uncertainty is not implemented");
        }
      } else if (!needed.contains(column) && !column.equals("alerter")) {
        warnings.add(table.header() + ": column " + column + " is not used");
      }
    }
    return List.copyOf(warnings);
  }

  private static Encounter encounter(TrackTable table, double time, SortedMap<Integer, Row> rows) {
    Row ownRow = rows.get(0);
    if (ownRow == null) {
      throw new InputException(
          rows.values().iterator().next().place(),
          "the ownship, which is the first aircraft named, has no state at this time");
    }
    AircraftState own = state(table, 0, ownRow);
    TangentPlane plane = table.has("lat") ? new TangentPlane(own.y(), own.x()) : null;
    List<AircraftState> traffic = new ArrayList<>();
    rows.tailMap(1)
        .forEach(
            (id, row) -> {
              AircraftState state = state(table, id, row);
              if (plane != null && !plane.shows(state)) {
                throw new InputException(row.place(), "is more than 10,000 km from the ownship");
              }
              traffic.add(plane == null ? state : plane.project(state));
            });
    double windX = 0;
    double windY = 0;
    if (table.has("heading")) {
      double heading = table.number(ownRow, "heading", Kind.ANGLE, "deg");
      double airspeed = table.number(ownRow, "airspeed", Kind.SPEED, "knot");
      windX = own.vx() - airspeed * Math.sin(heading);
      windY = own.vy() - airspeed * Math.cos(heading);
    }
    return new Encounter(time, plane == null ? own : plane.project(own), traffic, windX, windY);
  }

  private static AircraftState state(TrackTable table, int id, Row row) {
    boolean geodetic = table.has("lat");
    double x =
        geodetic
            ? table.number(row, "lon", Kind.ANGLE, "deg")
            : table.number(row, "sx", Kind.LENGTH, "nmi");
    double y =
        geodetic
            ? table.number(row, "lat", Kind.ANGLE, "deg")
            : table.number(row, "sy", Kind.LENGTH, "nmi");
    if (geodetic && Math.abs(y) > Math.PI / 2) {
      throw new InputException(row.place() + ", lat", "must be between -90 and 90 deg");
    }
    double z = table.number(row, geodetic ? "alt" : "sz", Kind.LENGTH, "ft");
    double alerter = table.has("alerter") ? table.number(row, "alerter", Kind.WHOLE, "none") : 1;
    if (alerter < 1 || alerter != Math.rint(alerter)) {
      throw new InputException(row.place() + ", alerter", "must be a whole number from 1");
    }
    if (!table.has("trk")) {
      return new AircraftState(
          id,
          x,
          y,
          z,
          table.number(row, "vx", Kind.SPEED, "knot"),
          table.number(row, "vy", Kind.SPEED, "knot"),
          table.number(row, "vz", Kind.SPEED, "fpm"),
          (int) alerter);
    }
    double track = table.number(row, "trk", Kind.ANGLE, "deg");
    double speed = table.number(row, "gs", Kind.SPEED, "knot");
    return new AircraftState(
        id,
        x,
        y,
        z,
        speed * Math.sin(track),
        speed * Math.cos(track),
        table.number(row, "vs", Kind.SPEED, "fpm"),
        (int) alerter);
  }
}
