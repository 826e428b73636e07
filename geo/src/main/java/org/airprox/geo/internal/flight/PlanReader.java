package org.airprox.geo.internal.flight;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.airprox.geo.LatLon;
import org.airprox.geo.internal.GeoJsonText;
import org.airprox.geo.internal.flight.Mission.Datum;
import org.airprox.geo.internal.flight.Mission.Waypoint;
import org.airprox.input.InputException;
import tools.jackson.databind.JsonNode;

/** Follows the MAVLink commands of a .plan file. */
final class PlanReader {
  private static final int WAYPOINT = 16;
  private static final int LOITER_TIME = 19;
  private static final int RETURN = 20;
  private static final int LAND = 21;
  private static final int TAKE_OFF = 22;
  private static final int LOITER_TO_ALTITUDE = 31;
  private static final int SPLINE = 82;
  private static final int VTOL_TAKE_OFF = 84;
  private static final int VTOL_LAND = 85;
  private static final int DELAY = 93;
  private static final int LAST_NAVIGATION = 95;
  private static final int JUMP = 177;
  private static final int CHANGE_SPEED = 178;
  private static final int REGION_OF_INTEREST = 80;

  private final String place;
  private final List<Waypoint> points = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private double speed;

  PlanReader(String place) {
    this.place = place;
  }

  Mission read(JsonNode root) {
    JsonNode mission = root.path("mission");
    JsonNode items = mission.path("items");
    if (!items.isArray()) {
      throw new InputException(place, "is not a QGroundControl plan: it has no mission items");
    }
    boolean rotors =
        Set.of(2.0, 3.0, 4.0, 13.0, 14.0, 15.0).contains(number(mission.path("vehicleType")));
    speed = number(mission.path(rotors ? "hoverSpeed" : "cruiseSpeed"));
    String where = "plannedHomePosition";
    try {
      add(position(mission.path(where), 0), 0, Datum.HOME, 0);
      for (int i = 0; i < items.size(); i++) {
        where = "item " + (i + 1);
        item(items.get(i));
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(place + ", " + where, String.valueOf(e.getMessage()), e);
    }
    if (points.size() < 2) {
      throw new InputException(place, "the mission has no waypoints");
    }
    return new Mission(
        points.get(0).position(), items.size(), List.copyOf(points), List.copyOf(warnings));
  }

  private void item(JsonNode item) {
    if (item.has("complexItemType")) {
      JsonNode inner = item.path("TransectStyleComplexItem").path("Items");
      if (inner.isEmpty()) {
        throw new IllegalArgumentException(
            "the pattern "
                + GeoJsonText.text(item.path("complexItemType"))
                + " stores no waypoints; replace it by waypoints");
      }
      inner.forEach(this::item);
      return;
    }
    JsonNode params = item.path("params");
    double first = number(params.path(0)) > 0 ? number(params.path(0)) : 0;
    Waypoint last = points.get(points.size() - 1);
    if (!item.path("command").isNumber()) {
      throw new IllegalArgumentException("it has no command");
    }
    int command = (int) number(item.path("command"));
    switch (command) {
      case WAYPOINT, LOITER_TIME, SPLINE, LOITER_TO_ALTITUDE -> {
        if (command != WAYPOINT) {
          warnings.add(
              place + ": splines are flown as straight legs, and loiters as waits at a point");
        }
        add(
            target(item, last),
            altitude(item),
            datum(item),
            command == LOITER_TO_ALTITUDE ? 0 : first);
      }
      case TAKE_OFF, VTOL_TAKE_OFF -> add(target(item, last), altitude(item), datum(item), 0);
      case LAND, VTOL_LAND -> land(target(item, last), last, Datum.GROUND);
      case RETURN -> {
        warnings.add(
            place
                + ": the return to launch is flown at the last altitude, since the plan does not hold the autopilot's");
        land(points.get(0).position(), last, Datum.HOME);
      }
      case DELAY -> {
        if (number(params.path(0)) < 0) {
          throw new IllegalArgumentException("a delay until a time of day is not supported");
        }
        points.set(
            points.size() - 1,
            new Waypoint(
                last.position(), last.altitude(), last.datum(), last.speed(), last.hold() + first));
      }
      case CHANGE_SPEED ->
          speed = first <= 1 && number(params.path(1)) > 0 ? number(params.path(1)) : speed;
      default -> {
        // The other commands above the navigation range work cameras and the like.
        if (command == JUMP || (command <= LAST_NAVIGATION && command != REGION_OF_INTEREST)) {
          throw new IllegalArgumentException(
              "MAVLink command "
                  + command
                  + " changes the path in a way that is not supported; replace it by waypoints");
        }
      }
    }
  }

  private void land(LatLon where, Waypoint last, Datum datum) {
    if (!where.equals(last.position())) {
      add(where, last.altitude(), last.datum(), 0);
    }
    add(where, 0, datum, 0);
  }

  private void add(LatLon position, double altitude, Datum datum, double hold) {
    points.add(new Waypoint(position, altitude, datum, speed, hold));
  }

  /** No position, or zeros, means where the aircraft is. Old plans keep it in "coordinate". */
  private static LatLon target(JsonNode item, Waypoint last) {
    JsonNode list = item.path(item.has("coordinate") ? "coordinate" : "params");
    int at = item.has("coordinate") ? 0 : 4;
    boolean absent =
        list.path(at).isNull() || (number(list.path(at)) == 0 && number(list.path(at + 1)) == 0);
    return absent ? last.position() : position(list, at);
  }

  private static double altitude(JsonNode item) {
    double altitude =
        number(
            item.has("coordinate") ? item.path("coordinate").path(2) : item.path("params").path(6));
    if (!Double.isFinite(altitude)) {
      throw new IllegalArgumentException("it has no altitude");
    }
    return altitude;
  }

  private static Datum datum(JsonNode item) {
    return switch (GeoJsonText.text(item.path("frame")).replaceFirst("\\.0$", "")) {
      case "0", "5" -> Datum.SEA_LEVEL;
      case "3", "6" -> Datum.HOME;
      case "10", "11" -> Datum.GROUND;
      default ->
          throw new IllegalArgumentException(
              "its frame must be a global one: 0, 3, 5, 6, 10 or 11");
    };
  }

  private static LatLon position(JsonNode list, int at) {
    return new LatLon(number(list.path(at)), number(list.path(at + 1)));
  }

  private static double number(JsonNode node) {
    return node.isNumber() ? node.doubleValue() : Double.NaN;
  }
}
