package org.airprox.scenario.model;

import static org.airprox.scenario.model.Sky.ALWAYS;
import static org.airprox.scenario.model.Sky.DAA;
import static org.airprox.scenario.model.Sky.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.airprox.daa.AvoidanceLogic;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The loop from ADS-B through DAA, the link and the station to the pilot. Only {@code a} has it.
 */
class AvoidanceTest {
  private final Sky nominal = fly();

  private static Sky fly(String... changes) {
    return Sky.fly(Sky.and(new String[] {DAA}, changes));
  }

  private static double sideways(Sky sky) {
    return sky.a().most(at -> Math.abs(at.y()));
  }

  private static double upOrDown(Sky sky) {
    return sky.a().most(at -> Math.abs(at.z() - 600));
  }

  @Test
  void pilotAvoidsInBothDimensionsAndReturns() {
    assertThat(nominal.events).isZero();
    assertThat(nominal.avoidsAt()).isEqualTo(nominal.a().firstAlert).isLessThan(Sky.MEETING - 60);
    assertThat(sideways(nominal)).isGreaterThan(50);
    assertThat(upOrDown(nominal)).isGreaterThan(15);
    assertThat(nominal.a().last().x()).isCloseTo(Sky.LENGTH / 2, within(0.01));
    assertThat(nominal.a().last().z()).isCloseTo(600, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "traffic.a.daa.outage",
        "traffic.a.adsb.outage",
        "traffic.b.adsb.outage",
        "traffic.a.gnss.outage",
        "traffic.b.gnss.outage",
        "region.gnss.outage",
        "traffic.a.c2.outage",
        "traffic.a.c2.station_outage",
        "region.c2.outage",
        "traffic.a.pilot.no_response"
      })
  void failureLeavesTheConflictUnresolved(String key) {
    assertThat(fly(key + "=" + ALWAYS).events).isOne();
    assertThat(fly(key + "=" + NEVER).events).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"daa.outage", "adsb.outage", "c2.outage", "pilot.no_response"})
  void avoidanceStartsWithinATickOfRecovery(String mode) {
    Sky sky = Sky.failing(mode, 1, 140.5, DAA, "traffic.a." + mode + "=" + NEVER);
    assertThat(sky.avoidsAt()).isEqualTo(141);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"b.adsb.broadcasts=false", "a.adsb.message_loss=1", "a.pilot.follows=none"})
  void nothingIsAvoidedThatIsUnseenOrIgnored(String change) {
    assertThat(fly("traffic." + change).avoidsAt()).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(strings = {"altitude_only=" + ALWAYS, "follows=altitude"})
  void altitudeOnlyKeepsTheTrack(String change) {
    Sky sky = fly("traffic.a.pilot." + change);
    assertThat(sideways(sky)).isLessThan(0.01);
    assertThat(upOrDown(sky)).isGreaterThanOrEqualTo(75);
    assertThat(sky.events).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"direction_only=" + ALWAYS, "follows=direction"})
  void directionOnlyKeepsTheLevel(String change) {
    Sky sky = fly("traffic.a.pilot." + change);
    assertThat(upOrDown(sky)).isLessThan(0.01);
    assertThat(sideways(sky)).isGreaterThan(1400);
    assertThat(sky.events).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "pilot.delay=7 s, 7",
    "c2.uplink_delay=1.5 s, 1.5",
    "c2.downlink_delay=2.5 s, 2.5",
    "'pilot.filter={''m'': 2, ''n'': 4}', 1",
    "'pilot.filter={''m'': 5, ''n'': 5}', 4"
  })
  void eachStageAddsItsDelay(String change, double seconds) {
    assertThat(fly("traffic.a." + change).avoidsAt())
        .isCloseTo(nominal.avoidsAt() + seconds, within(1e-9));
  }

  @Test
  void lateReportsMakeTheIntruderSeemFartherAway() {
    // Ten seconds at 30 m/s are five seconds of closing at 60 m/s.
    assertThat(fly("traffic.a.adsb.delay=10 s").avoidsAt()).isEqualTo(nominal.avoidsAt() + 5);
  }

  @Test
  void intruderIsSeenOnlyWithinRange() {
    assertThat(fly("traffic.a.adsb.range=3 km").avoidsAt()).isEqualTo(Math.ceil(Sky.MEETING - 50));
  }

  @Test
  void lostMessagesDelayTheAlertGeometrically() {
    Scenario scenario =
        Sky.scenario(
            DAA,
            "traffic.a.pilot.follows=none",
            "traffic.a.adsb={'message_loss': 0.75, 'coast': '0 s'}");
    double late =
        IntStream.range(0, 300)
            .mapToDouble(seed -> Sky.fly(scenario, seed).a().firstAlert - nominal.a().firstAlert)
            .average()
            .orElseThrow();
    assertThat(late).isCloseTo(3, within(4 * Math.sqrt(12.0 / 300)));
  }

  @Test
  void pilotDelayFollowsItsLaw() {
    Scenario scenario =
        Sky.scenario(DAA, "traffic.a.pilot.delay={'lognormal': {'mean': '9 s', 'sd': '3 s'}}");
    double[] delays =
        IntStream.range(0, 200)
            .mapToDouble(seed -> Sky.fly(scenario, seed).avoidsAt() - nominal.avoidsAt())
            .toArray();
    assertThat(Estimate.mean(delays)).isCloseTo(9, within(4 * 3 / Math.sqrt(200)));
    // The squared deviations of this law have a standard deviation of 18 s2.
    assertThat(Estimate.mean(Arrays.stream(delays).map(each -> Math.pow(each - 9, 2)).toArray()))
        .isCloseTo(9, within(4 * 18 / Math.sqrt(200)));
  }

  @Test
  void manoeuvreIsFlownAtThePilotsRates() {
    Sky sky = fly("traffic.a.pilot={'turn_rate': '2 deg/s', 'vertical_rate': '1.5 m/s'}");
    Kinematics at = sky.a().at(sky.avoidsAt() + 3);
    assertThat(Math.abs(at.vz())).isEqualTo(1.5);
    assertThat(Math.toDegrees(Math.abs(Math.atan2(at.vy(), at.vx())))).isCloseTo(6, within(1e-3));
  }

  @Test
  void automaticResponseNeedsNoLink() {
    Sky sky =
        fly(
            "traffic.a.daa.automatic=true",
            "traffic.a.c2={'uplink_delay': '5 s', 'outage': " + ALWAYS + "}");
    assertThat(sky.avoidsAt()).isEqualTo(nominal.avoidsAt());
    assertThat(sky.events).isZero();
  }

  @Test
  void lostLinkEndsThePilotsManoeuvre() {
    double lost = nominal.avoidsAt() + 2.5;
    Sky sky = Sky.failing("c2.outage", lost, 1e6, DAA, "traffic.a.c2.outage=" + NEVER);
    assertThat(sky.times("avoiding", false)).containsExactly(lost);
  }

  @Test
  void pilotWhoReturnsAsTheAlertEndsIsAlertedAgain() {
    assertThat(nominal.times("avoiding", true)).hasSize(1);
    assertThat(fly("traffic.a.pilot.returns=when_alert_ends").times("avoiding", true))
        .hasSizeGreaterThan(1);
  }

  @Test
  void distanceFilterHidesFarIntruders() {
    assertThat(fly("traffic.a.daa.distance_filter=1.5").avoidsAt()).isEqualTo(nominal.avoidsAt());
    Scenario tight = Sky.scenario(DAA, "traffic.a.daa.distance_filter=0.4");
    AvoidanceLogic.Reach reach = Objects.requireNonNull(tight.avoidance());
    double range = 0.4 * (reach.horizontal() + 60 * reach.horizontalTime());
    assertThat(Sky.fly(tight, 1).avoidsAt()).isEqualTo(Math.ceil(Sky.MEETING - range / 60));
  }

  @Test
  void daaIsOffInVerticalFlightUnlessSwitchedOn() {
    // The taxi climbs through the level of b just as b passes overhead.
    String[] takeOff = {
      Sky.TAXI,
      "areas.pad={'point': {'lat': 0, 'lon': 0}}",
      "traffic.a.from=pad",
      "traffic.a.altitude=1000 m",
      "traffic.b.altitude=" + 4 * Sky.MEETING + " m"
    };
    Sky off = fly(takeOff);
    assertThat(off.events).isOne();
    assertThat(off.a().firstAlert).isInfinite();
    Sky on = fly(Sky.and(takeOff, "traffic.a.daa.in_vertical_flight=true"));
    assertThat(on.events).isZero();
    assertThat(on.avoidsAt()).isLessThan(Sky.MEETING);
    assertThat(on.a().last().z()).isCloseTo(0, within(0.01));
  }

  @Test
  void altimeterErrorHidesAConflictThatTheTruthDecides() {
    Scenario scenario =
        Sky.scenario(
            DAA,
            "traffic.b.altitude=700 m",
            "traffic.b.altimeter={'position_error': '100 m', 'correlation_time': '1e6 s'}");
    int events = 0;
    for (int seed = 0; seed < 600; seed++) {
      Sky sky = Sky.fly(scenario, seed);
      assertThat(sky.avoidsAt()).isInfinite();
      events += sky.events;
    }
    // The chance of a normal error between -1.15 and -0.85 standard deviations.
    assertThat(events / 600.0).isCloseTo(0.0726, within(4 * Math.sqrt(0.0726 * 0.9274 / 600)));
  }
}
