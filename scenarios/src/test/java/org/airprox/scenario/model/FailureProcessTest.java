package org.airprox.scenario.model;

import static org.airprox.scenario.model.Sky.ALONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.airprox.scenario.internal.assembly.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each failure's process alone, against its probability or rate. Tolerances are four SE. */
class FailureProcessTest {
  private static final double SHARE = 0.2;
  private static final double SPELL = 20;
  private static final double SECONDS = 100_000;

  @ParameterizedTest
  @CsvSource({
    "gnss.outage, traffic.a.gnss.outage",
    "gnss.degraded, traffic.a.gnss.degraded",
    "altimeter.degraded, traffic.a.altimeter.degraded",
    "adsb.outage, traffic.a.adsb.outage",
    "c2.outage, traffic.a.c2.outage",
    "c2.station_outage, traffic.a.c2.station_outage",
    "daa.outage, traffic.a.daa.outage",
    "pilot.no_response, traffic.a.pilot.no_response",
    "pilot.altitude_only, traffic.a.pilot.altitude_only",
    "pilot.direction_only, traffic.a.pilot.direction_only",
    "region.c2.outage, region.c2.outage",
    "region.gnss.outage, region.gnss.outage",
    "region.gnss.degraded, region.gnss.degraded",
    "region.weather.vtol, region.weather.vtol",
    "region.weather.all, region.weather.all"
  })
  void outageHasItsShareOfTimeAndItsDuration(String mode, String key) {
    String[] changes = {
      ALONE,
      Sky.DAA,
      "aircraft.drone.cruise_speed=" + Sky.LENGTH / SECONDS + " m/s",
      key + "={'probability': " + SHARE + ", 'mean_duration': '" + SPELL + " s'}"
    };
    if (key.endsWith("degraded")) {
      changes = Sky.and(changes, key + ".position_error=5 m");
    } else if (key.contains("weather")) {
      String weather = "region.weather.";
      changes =
          Sky.and(
              changes,
              weather + "horizontal=5 m",
              weather + "vertical=5 m",
              weather + "period=1 h");
    }
    Sky sky = Sky.fly(changes);
    List<Double> starts = sky.times(mode, true);
    List<Double> ends = sky.times(mode, false);
    double failed =
        IntStream.range(0, ends.size()).mapToDouble(i -> ends.get(i) - starts.get(i)).sum();
    double error = (1 - SHARE) * Math.sqrt(2 * SHARE * SPELL / SECONDS);
    assertThat(failed / SECONDS).isCloseTo(SHARE, within(4 * error));
    assertThat(failed / ends.size()).isCloseTo(SPELL, within(4 * SPELL / Math.sqrt(ends.size())));
  }

  @Test
  void flightsStartInTheStationaryLaw() {
    Scenario scenario =
        Sky.scenario(ALONE, "traffic.a.c2.outage={'probability': 0.3, 'mean_duration': '1 h'}");
    long failed =
        IntStream.range(0, 3000)
            .filter(seed -> Sky.fly(scenario, seed).times("c2.outage", true).contains(0.0))
            .count();
    assertThat(failed / 3000.0).isCloseTo(0.3, within(4 * Math.sqrt(0.21 / 3000)));
  }

  @Test
  void enginesFailAtTheirRate() {
    Scenario scenario = Sky.scenario(ALONE, "traffic.a.engine.failure.rate=5/h");
    double expected = -Math.expm1(-5 * Sky.LENGTH / 30 / 3600);
    long failed =
        IntStream.range(0, 3000)
            .filter(seed -> !Sky.fly(scenario, seed).times("engine.failure", true).isEmpty())
            .count();
    assertThat(failed / 3000.0)
        .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 3000)));
  }

  @Test
  void demandIsPoisson() {
    Sky sky =
        Sky.fly(ALONE, "duration=4000 min", "traffic.a.count=null", "traffic.a.mean_interval=60 s");
    assertThat((double) sky.trails.size()).isCloseTo(4000, within(4 * Math.sqrt(4000)));
    long longGaps =
        IntStream.range(1, sky.trails.size())
            .filter(i -> sky.trails.get(i).start - sky.trails.get(i - 1).start > 60)
            .count();
    assertThat(longGaps / (double) sky.trails.size())
        .isCloseTo(1 / Math.E, within(4 * Math.sqrt(0.233 / 4000)));
  }
}
