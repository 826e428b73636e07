package org.airprox.scenario.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The counting region and window, and results by condition. */
class CountingTest {
  private static final String MISS = "traffic.b.altitude=605 m";

  private static Estimate run(String... changes) {
    return new Estimation(Sky.scenario(changes), Request.of(1, 1).withParticles(20L))
        .using(Strategy.plain(1))
        .run();
  }

  private static double events(Estimate estimate) {
    return estimate.event("proximity").pairsPerFrame().mean();
  }

  private static double seconds(Estimate estimate) {
    return 3600 * Estimate.mean(estimate.hours(any -> true));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.03, 0"})
  void onlyEventsAndFlightInsideTheAreaCount(double longitude, double expected) {
    Estimate estimate =
        run(
            MISS,
            "areas.core={'circle': {'lat': 0, 'lon': " + longitude + ", 'radius': '1500 m'}}",
            "counting.area=core");
    assertThat(events(estimate)).isEqualTo(expected);
    // Each of the two flights is tested every 5 s.
    assertThat(seconds(estimate)).isCloseTo(2 * 3000 / 30.0, within(10.0));
  }

  @ParameterizedTest
  @CsvSource({"100, 250, 1", "0, 150, 0", "250, 400, 0"})
  void onlyEventsAndFlightInsideTheWindowCount(int from, int to, double expected) {
    Estimate estimate =
        run(MISS, "duration=1 h", "counting={'from': '" + from + " s', 'to': '" + to + " s'}");
    assertThat(events(estimate)).isEqualTo(expected);
    assertThat(seconds(estimate)).isCloseTo(300, within(1e-6));
  }

  @Test
  void eventsAreSplitByTheModesOfTheirAircraft() {
    Map<String, Interval> shares =
        run(Sky.DAA, "traffic.a.daa.outage=" + Sky.ALWAYS).event("proximity").shares("condition");
    assertThat(shares).containsOnlyKeys("daa.outage", "nominal");
    assertThat(shares.values()).allMatch(share -> share.mean() == 0.5);
  }
}
