package org.airprox.scenario.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.airprox.model.internal.engine.Keys;
import org.junit.jupiter.api.Test;

/** Crowds a small sky with awkward settings. {@link Sky} fails a frame that does not end. */
class EveryFlightEndsTest {
  private static final String OFTEN = "{'probability': 0.2, 'mean_duration': '40 s'}";

  private static String pick(RandomGenerator random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static List<String> traffic(String name, RandomGenerator random) {
    String mission =
        pick(
            random,
            "'transit', 'from': 'west', 'to': 'east', 'both_ways': true",
            "'air_taxi', 'from': 'west', 'to': 'east', 'both_ways': true",
            "'air_taxi', 'from': 'west', 'to': 'pad'",
            "'loiter', 'area': 'east', 'flight_time': '3 min'",
            "'route', 'vertical_ends': true, 'waypoints': [{'lat': 0, 'lon': -0.02}, {'lat': 0,"
                + " 'lon': 0, 'hover': '60 s'}, {'lat': 0.001, 'lon': 0}, {'lat': 0, 'lon': 0.01}]");
    List<String> changes = new ArrayList<>();
    changes.add(
        "traffic.%s={'mission': %s, 'aircraft': 'drone', 'mean_interval': '150 s', 'altitude':"
                .formatted(name, mission)
            + " {'uniform': ['80 m', '160 m']}, 'daa': {'config': 'loiter'}}");
    Stream.of(
            "daa.in_vertical_flight=" + pick(random, "true", "false"),
            "daa.automatic=" + pick(random, "true", "false", "false"),
            "daa.outage=" + pick(random, OFTEN, "null"),
            "pilot.patience=2 min",
            "pilot.delay=" + pick(random, "0 s", "{'exponential': {'mean': '9 s'}}"),
            "pilot.returns=" + pick(random, "when_clear", "when_alert_ends"),
            "pilot.follows=" + pick(random, "both", "both", "direction", "altitude"),
            "pilot.turn_rate=" + pick(random, "0.5 deg/s", "10 deg/s"),
            "c2.uplink_delay=" + pick(random, "0 s", "{'uniform': ['0 s', '5 s']}"),
            "c2.outage=" + pick(random, "null", "null", OFTEN, Sky.ALWAYS),
            "c2.contingency=" + pick(random, "continue", "hold", "hold", "return", "land"),
            "gnss.position_error=" + pick(random, "0 m", "10 m"),
            "gnss.drift=1 m/s",
            "gnss.outage=" + pick(random, "null", "null", OFTEN),
            "gnss.contingency=" + pick(random, "continue", "hold", "return", "land"),
            "engine="
                + pick(random, "null", "{'failure': {'rate': '3/h'}, 'terminal_speed': '9 m/s'}"))
        .forEach(change -> changes.add("traffic." + name + "." + change));
    return changes;
  }

  @Test
  void everyFlightEndsWithNoJump() {
    int avoided = 0;
    for (int seed = 0; seed < Integer.getInteger("airprox.stress", 30); seed++) {
      RandomGenerator random = Keys.stream(seed);
      List<String> changes =
          new ArrayList<>(
              List.of(
                  "duration=8 min",
                  "areas.west={'circle': {'lat': 0, 'lon': -0.015, 'radius': '300 m'}}",
                  "areas.east={'circle': {'lat': 0, 'lon': 0.015, 'radius': '300 m'}}",
                  "areas.pad={'point': {'lat': 0, 'lon': 0}}",
                  "aircraft.drone.cruise_speed={'uniform': ['12 m/s', '30 m/s']}",
                  "aircraft.drone.turn_rate=" + pick(random, "null", "0.5 deg/s", "6 deg/s"),
                  "aircraft.drone.acceleration=" + pick(random, "null", "0.1 m/s2", "2 m/s2"),
                  "region.wind.from=" + random.nextInt(360) + " deg",
                  "region.wind.speed=" + pick(random, "0 m/s", "5 m/s", "11 m/s"),
                  "region.weather={'horizontal': '9 m', 'vertical': '4 m', 'period': '30 s',"
                      + " 'all': "
                      + pick(random, Sky.NEVER, OFTEN)
                      + "}"));
      changes.addAll(traffic("a", random));
      changes.addAll(traffic("b", random));
      Sky sky = Sky.fly(Sky.scenario(changes.toArray(String[]::new)), seed);
      avoided += sky.times("avoiding", true).size();
      for (Trail trail : sky.trails) {
        // The autopilot takes a millimetre as arrival.
        assertThat(trail.largestJump()).as("seed %d: jump", seed).isLessThan(2e-3);
        assertThat(trail.end - trail.start).as("seed %d: flight time", seed).isLessThan(6 * 3600);
        for (Trail.Stretch piece : trail.pieces) {
          assertThat(piece.motion().at(piece.from()).groundSpeed())
              .as("seed %d: speed", seed)
              .isLessThan(100);
        }
      }
    }
    assertThat(avoided).isPositive();
  }
}
