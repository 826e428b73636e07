package org.airprox.scenario.internal.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.airspace.Scenes;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;

class ServicesTest {
  /** Two like flights on one route, 1 s apart. Each lasts 420 s. */
  private final Document twins =
      Scenes.eastbound(Path.of("."))
          .with("traffic.drones.departures", "[\"0 s\", \"1 s\"]")
          .with("events.near", "{\"sphere\": \"49 m\"}");

  /**
   * A helicopter flies north at 50 m/s for 444 s, and meets the drone at the middle of both routes.
   */
  private final Document crossing =
      Scenes.eastbound(Path.of("."))
          .with(
              "aircraft.helicopter",
              "{\"diameter\": \"8 m\", \"height\": \"4 m\", \"cruise_speed\": \"50 m/s\"}")
          .with(
              "areas.lane",
              "{\"line\": [{\"lat\": 46.9, \"lon\": 8}, {\"lat\": 47.1, \"lon\": 8}]}")
          .with(
              "traffic.hems",
              "{\"mission\": \"route\", \"along\": \"lane\", \"aircraft\": \"helicopter\", \"altitude\": \"100 m\", \"departures\": [\"0 s\"]}")
          .with("traffic.drones.departures", "[\"12 s\"]")
          .with("events.near", "{\"horizontal\": \"99 m\", \"vertical\": \"30 m\"}");

  private static Estimate run(Document document) {
    return Scenes.frames(document, 20);
  }

  private static double near(Estimate estimate) {
    return estimate.event("near").pairsPerFrame().mean();
  }

  private static double delay(Estimate estimate, String traffic) {
    return estimate.total(Services.delay(traffic)).mean();
  }

  @Test
  void delaysAFollowerByNoMoreThanItNeeds() {
    assertThat(near(run(twins))).isEqualTo(1);
    Document ruled =
        twins.with(
            "services.deconfliction.own",
            "{\"traffics\": [\"drones\"], \"horizontal\": \"100 m\"}");
    // The first takes 20 s to climb and 5 s to fly 100 m.
    assertThat(delay(run(ruled), "drones")).isCloseTo(24, within(0.01));
    assertThat(near(run(ruled))).isZero();
    assertThat(delay(run(ruled.with("services.deconfliction.own.time", "7 s")), "drones"))
        .isCloseTo(31, within(0.01));
    assertThat(
            run(ruled.with("services.longest_delay", "20 s"))
                .total(Services.cancelled("drones"))
                .mean())
        .isEqualTo(1);
  }

  @Test
  void leavesNoConflictInRandomTraffic() {
    Document busy =
        twins
            .with("traffic.drones.departures", "null")
            .with("traffic.drones.mean_interval", "30 s")
            .with("traffic.drones.from", "disc")
            .with("traffic.drones.to", "disc")
            .with("traffic.drones.altitude", "{\"uniform\": [\"60 m\", \"150 m\"]}");
    assertThat(near(run(busy))).isGreaterThan(3);
    assertThat(
            near(
                run(
                    busy.with(
                        "services.deconfliction.own",
                        "{\"traffics\": [\"drones\"], \"horizontal\": \"50 m\", \"vertical\": \"50 m\"}"))))
        .isZero();
  }

  @Test
  void worksAcrossFleetsAndRespectsPriority() {
    assertThat(near(run(crossing))).isEqualTo(1);
    Document ruled =
        crossing.with(
            "services.deconfliction.all",
            "{\"traffics\": [\"drones\", \"hems\"], \"horizontal\": \"100 m\"}");
    assertThat(near(run(ruled))).isZero();
    assertThat(near(run(ruled.with("services.deconfliction.all.priority", "[\"drones\"]"))))
        .isEqualTo(1);
    assertThat(near(run(ruled.with("services.deconfliction.all.compliance", "0")))).isEqualTo(1);
  }

  @Test
  void aCapOfOneWaitsAsPollaczekAndKhinchineSay() {
    Document queue =
        twins
            .with("traffic.drones.departures", "null")
            .with("traffic.drones.mean_interval", "840 s")
            .with("duration", "200 h")
            .with(
                "services",
                "{\"cap\": {\"traffics\": [\"drones\"], \"airborne\": 1}, \"longest_delay\": \"100 h\"}");
    Estimate estimate = run(queue);
    double service = estimate.scenario().longestFlight();
    double load = service / 840;
    Interval wait = estimate.totalPerFlight(Services.delay("drones"), any -> true);
    assertThat(wait.relativeHalfWidth()).isLessThan(0.1);
    assertThat(wait.mean())
        .isCloseTo(load * service / 2 / (1 - load), within(4 * wait.standardError()));
  }

  @Test
  void closedAirspaceKeepsDronesOnTheGroundAtTheEdgeOrLow() {
    Document closed =
        crossing.with(
            "services.closure",
            "{\"launched_by\": [\"hems\"], \"traffics\": [\"drones\"], \"width\": \"600 m\"}");
    Estimate ground = run(closed);
    double closure = ground.scenario().longestFlight();
    assertThat(delay(ground, "drones")).isCloseTo(closure - 12, within(0.01));

    Document airborne =
        closed
            .with("traffic.drones.departures", "[\"0 s\"]")
            .with("traffic.hems.departures", "[\"1 s\"]");
    // The drone reaches the edge, 300 m short of the middle, after 195 s, and stops up to 2 s
    // before.
    assertThat(seconds(run(airborne)) - seconds(ground))
        .isBetween(closure + 1 - 195.2, closure + 1 - 193);

    Document inside =
        airborne
            .with("services.closure.width", "20 km")
            .with("traffic.hems.departures", "[\"30 s\"]")
            .with("areas.lane.line[0].lat", "46.919");
    assertThat(near(run(inside.with("services", "null")))).isEqualTo(1);
    assertThat(near(run(inside))).isZero();
    Document piloted =
        inside
            .with("traffic.drones.daa.config", "small_drone")
            .with("traffic.hems.adsb.broadcasts", "false");
    assertThat(near(run(piloted))).as("the pilot may not undo the descent").isZero();
    assertThat(run(closed.with("counting.to", "1 s")).total(Services.delay("drones")).mean())
        .as("the drone files after the window")
        .isZero();
    assertThat(near(run(inside.with("services.closure.compliance", "0")))).isEqualTo(1);
  }

  private static double seconds(Estimate estimate) {
    return 3600 * Estimate.mean(estimate.hours("drones"::equals));
  }
}
