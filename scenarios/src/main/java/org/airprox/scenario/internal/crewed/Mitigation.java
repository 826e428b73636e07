package org.airprox.scenario.internal.crewed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.airprox.geo.LatLon;
import org.airprox.geo.Point;
import org.airprox.input.InputException;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Route;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.settings.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A variant of a scenario.
 *
 * @param changes by path in the scenario file, the new values
 */
public record Mitigation(String name, JsonNode changes) {
  private static final int MOST_PADS = 60;

  /** The study's own mitigations. Every value in them is assumed. */
  private static final String STANDARD =
      """
      {
        "traffic information": {
          "traffic.DRONES.daa": {"config": "small_drone", "period": "4 s", "outage": {"probability": 0.01, "mean_duration": "10 min"}},
          "traffic.DRONES.adsb": {"delay": "2 s", "broadcasts": false},
          "traffic.DRONES.pilot": {"delay": {"lognormal": {"mean": "9 s", "sd": "3 s"}}, "no_response": {"probability": 0.1, "mean_duration": "2 min"}}
        },
        "on-board DAA": {
          "traffic.DRONES.daa": {"config": "small_drone", "automatic": true, "outage": {"probability": 0.01, "mean_duration": "10 min"}},
          "traffic.DRONES.adsb": {"broadcasts": false},
          "traffic.DRONES.pilot": {"delay": "1 s"}
        },
        "deconfliction with crewed flights": {
          "services.deconfliction.with_crewed": {"traffics": ["CREWED", "DRONES"], "across_only": true,
            "horizontal": "200 m", "vertical": "50 m", "time": "10 s", "compliance": 0.98}
        },
        "static corridors": {
          "airspace.zones.corridors": {"area": "ROUTES", "width": "300 m", "floor": "50 m", "pass_below": "10 m", "avoided_by": ["DRONES"]}
        },
        "closure on demand": {
          "services.closure": {"launched_by": ["CREWED"], "traffics": ["DRONES"], "width": "600 m",
            "reaction": {"lognormal": {"mean": "9 s", "sd": "3 s"}}, "descend_to": "30 m", "compliance": 0.98}
        },
        "cap on drones airborne": {
          "services.cap": {"traffics": ["DRONES"], "airborne": MOST},
          "services.longest_delay": "15 min"
        }
      }""";

  /** The cap is this share of the mean number of drones in the air. */
  private static final double CAP = 0.75;

  /** The six standard mitigations; five if the crewed traffic flies along no lines. */
  public static List<Mitigation> standard(Scenario scenario, Roles roles) {
    Traffic drones = traffic(scenario, roles.drones());
    double airborne =
        drones.expectedFlights(scenario.duration())
            * scenario.planned(drones).mean()
            / scenario.duration();
    String routes = Objects.requireNonNull(scenario.file().traffic().get(roles.crewed())).along();
    Map<String, String> values =
        Map.of(
            "CREWED",
            roles.crewed(),
            "DRONES",
            roles.drones(),
            "ROUTES",
            String.valueOf(routes),
            "MOST",
            Long.toString(Math.max(1, Math.round(CAP * airborne))));
    String text =
        Pattern.compile(String.join("|", values.keySet()))
            .matcher(STANDARD)
            .replaceAll(
                match -> {
                  String quoted = Json.MAPPER.writeValueAsString(values.get(match.group()));
                  return Matcher.quoteReplacement(quoted.substring(1, quoted.length() - 1));
                });
    ObjectNode all = (ObjectNode) Json.MAPPER.readTree(text);
    if (routes == null) {
      all.remove("static corridors");
    } else {
      closePads(scenario, roles, (ObjectNode) all.path("static corridors"));
    }
    return of(all, "the standard mitigations");
  }

  /** At a pad, a helicopter passes through the heights below a corridor too. */
  private static void closePads(Scenario scenario, Roles roles, ObjectNode changes) {
    Set<Point> pads = new LinkedHashSet<>();
    RandomGenerator random = Keys.stream(0);
    for (int i = 0; i < 50 * MOST_PADS && pads.size() < MOST_PADS; i++) {
      Route route =
          ((FlightPlan) traffic(scenario, roles.crewed()).draw(i + 1, random).facts()).route();
      route.legs().stream()
          .filter(leg -> leg.kind() == Leg.Kind.VERTICAL)
          .forEach(leg -> pads.add(new Point(leg.x(), leg.y())));
    }
    int number = 0;
    for (Point pad : pads) {
      String name = "closed_pad_" + ++number;
      LatLon at = scenario.places().frame().toLatLon(pad);
      changes
          .putObject("areas." + name)
          .putObject("circle")
          .put("lat", Json.number(at.lat()))
          .put("lon", Json.number(at.lon()))
          .put("radius", "200 m");
      changes
          .putObject("airspace.zones." + name)
          .put("area", name)
          .putArray("avoided_by")
          .add(roles.drones());
    }
  }

  private static Traffic traffic(Scenario scenario, String name) {
    return scenario.traffics().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Reads a file that holds, for each name, the changes by their paths. */
  public static List<Mitigation> read(Path file) {
    return of(Document.read(file).tree(), file.toString());
  }

  private static List<Mitigation> of(JsonNode all, String place) {
    List<Mitigation> list = new ArrayList<>();
    for (Map.Entry<String, JsonNode> entry : all.properties()) {
      if (!entry.getValue().isObject() || entry.getValue().isEmpty()) {
        throw new InputException(
            place + ": " + entry.getKey(),
            "must be a block of changes, such as {\"traffic.drones.altitude\": \"50 m\"}");
      }
      list.add(new Mitigation(entry.getKey(), entry.getValue()));
    }
    return list;
  }

  Document applied(Document base) {
    Document document = base;
    for (Map.Entry<String, JsonNode> change : changes.properties()) {
      document = document.with(change.getKey(), change.getValue().toString());
    }
    return document;
  }
}
