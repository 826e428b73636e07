package org.airprox.scenario.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.airprox.input.InputException;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Relative;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.result.Hit;
import org.airprox.scenario.internal.result.Replay;
import org.airprox.scenario.internal.result.Warnings;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatorsTest {
  private static final double LANES = 2.414e-2;

  @ParameterizedTest
  @CsvSource({"MC, 8000", "IPS, 6000", "PAIR, 4000"})
  void crossingLanesGiveTheClosedForm(EstimateBlock.Method method, long particles) {
    Estimate estimate = Runs.of(Examples.document("crossing-lanes"), method, particles);
    Runs.assertAgree(estimate.event("proximity").pairsPerFrame(), Interval.exactly(LANES), 0.25);
    assertThat(Estimate.mean(estimate.flights(any -> true))).isCloseTo(96, within(1e-6));
    assertThat(Estimate.mean(estimate.hours(any -> true))).isCloseTo(13.68, within(0.02));
    Runs.assertAgree(
        estimate.event("proximity").perFlight("eastbound"), Interval.exactly(LANES / 48), 0.25);
    Runs.assertAgree(
        estimate.event("proximity").perFlightHour(), Interval.exactly(2 * LANES / 13.68), 0.25);
  }

  @Test
  void thinTrafficInACountingWindowStillHasItsHours() {
    Document thin =
        Examples.document("crossing-lanes")
            .with("traffic.northbound.mean_interval", "12 h")
            .with("counting.from", "3 h");
    Estimate estimate = Runs.of(thin, Runs.MC, 40);
    Interval hours = Interval.ofMean(estimate.hours("northbound"::equals));
    Runs.assertAgree(hours, Interval.exactly(0.75 * 15_564 / 30.0 / 3600), 0.6);
    assertThat(estimate.event("proximity").perFlightHour("northbound").high()).isPositive();
  }

  @Test
  void aPartOfADecompositionWithNoHitStillBoundsTheRisk() {
    Document document =
        Runs.headOn("500 m")
            .with(
                "traffic.eastbound.daa",
                "{\"config\": \"enroute\", \"outage\": {\"probability\": 1e-6, \"mean_duration\": \"10 h\"}}")
            .with("region.c2.outage", "{\"probability\": 1e-9, \"mean_duration\": \"1000 h\"}")
            .with("events.collision.target.per_flight", "1e-7")
            .with("estimate.decompose", "true");
    EventEstimate event = Runs.of(document, Runs.MC, 40).event("collision");
    assertThat(event.pairsPerFrame().mean()).isCloseTo(1e-9, withinPercentage(5));
    assertThat(event.pairsPerFrame().high()).isGreaterThan(1e-6);
    assertThat(event.verdict()).isEqualTo(EventEstimate.Verdict.UNDECIDED);
    assertThat(Warnings.of(event.estimate()))
        .anyMatch(warning -> warning.contains("part of the decomposition"));
  }

  @Test
  void theDateLineChangesNothing() {
    Document moved =
        Examples.document("crossing-lanes")
            .with("areas.west.point.lon", "179.9")
            .with("areas.east.point.lon", "-179.9")
            .with("areas.south.point.lon", "180")
            .with("areas.north.point.lon", "-180");
    Estimate estimate = Runs.of(moved, Runs.PAIR, 4000);
    Runs.assertAgree(estimate.event("collision").pairsPerFrame(), Interval.exactly(1.318e-4), 0.1);
    assertThat(Estimate.mean(estimate.hours(any -> true))).isCloseTo(13.68, within(0.02));
  }

  @Test
  void aRareCrossingNeedsBothSystemsDown() {
    Document rarer =
        Examples.document("rare-crossing")
            .with("traffic.eastbound.daa.outage.probability", "1e-3")
            .with("traffic.northbound.daa.outage.probability", "0.02");
    Estimate estimate = Runs.of(rarer, EstimateBlock.Method.AUTO, 2000);
    assertThat(estimate.strategy().method()).isEqualTo(Runs.PAIR);
    Runs.assertAgree(
        estimate.event("collision").pairsPerFrame(), Interval.exactly(1.318e-4 * 2e-5), 0.2);
    assertThat(estimate.event("collision").verdict()).isEqualTo(EventEstimate.Verdict.MET);
    assertThat(estimate.event("collision").shares("condition").get("daa.outage").mean())
        .isGreaterThan(0.9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"mission\": \"air_taxi\", \"from\": \"orsay\", \"to\": \"bretigny\", \"both_ways\": true",
        "\"mission\": \"loiter\", \"area\": \"orsay\", \"flight_time\": {\"exponential\": {\"mean\": \"5 min\"}}",
        "\"mission\": \"route\", \"both_ways\": true, \"vertical_ends\": true, \"waypoints\": [{\"lat\": 48.7, \"lon\": 2.2},"
            + " {\"lat\": 48.71, \"lon\": 2.2, \"hover\": \"30 s\"}, {\"lat\": 48.71, \"lon\": 2.22}]"
      })
  void taggedPairsAgreeWithPlainFramesForEachMission(String mission) {
    // The frame is short beside the flights, so that its edges matter.
    Document document =
        Examples.document("paris-air-taxi")
            .with("duration", "20 min")
            .with("events", "{\"near\": {\"horizontal\": \"150 m\", \"vertical\": \"30 m\"}}")
            .with("aircraft.taxi.turn_rate", "5 deg/s")
            .with("aircraft.taxi.acceleration", "1 m/s^2")
            .with(
                "traffic.taxis",
                "{"
                    + mission
                    + ", \"aircraft\": \"taxi\", \"mean_interval\": \"4 min\","
                    + " \"altitude\": {\"uniform\": [\"100 m\", \"400 m\"]}, \"engine\": {\"failure\": {\"rate\": \"0.2 /h\"}}}");
    Runs.assertAgree(
        Runs.of(document, Runs.PAIR, 4000).event("near").pairsPerFrame(),
        Runs.of(document, Runs.MC, 12_000).event("near").pairsPerFrame(),
        0.2);
  }

  @ParameterizedTest
  @EnumSource(names = {"MC", "IPS", "AUTO"})
  void aCertainEventGivesOneAndAnImpossibleOneAnUpperBound(EstimateBlock.Method method) {
    EventEstimate certain = Runs.of(Runs.headOn("500 m"), method, 400).event("collision");
    assertThat(certain.probabilityPerFrame().mean()).isCloseTo(1, within(1e-12));
    assertThat(certain.pairsPerFrame().mean()).isCloseTo(1, within(1e-12));

    Estimate never = Runs.of(Runs.headOn("520 m"), method, 400);
    Interval bound = never.event("collision").pairsPerFrame();
    assertThat(bound.mean()).isZero();
    assertThat(bound.high()).isCloseTo(1 - Math.pow(0.025, 1.0 / 400), within(1e-6));
    assertThat(never.event("collision").perFlightHour("eastbound").high()).isPositive().isFinite();
    assertThat(Warnings.of(never)).anyMatch(warning -> warning.contains("saw too little"));
  }

  @Test
  void wholeFramesKeepRareModesAliveInAFixedEncounter() {
    Document document = Runs.headOn("500 m");
    for (String traffic : List.of("eastbound", "northbound")) {
      document =
          document.with(
              "traffic." + traffic + ".daa",
              "{\"config\": \"enroute\", \"outage\": {\"probability\": 1e-4, \"mean_duration\": \"10000 h\"}}");
    }
    Estimate estimate = Runs.of(document, EstimateBlock.Method.AUTO, 1000);
    assertThat(estimate.strategy().method()).isEqualTo(Runs.IPS);
    Runs.assertAgree(
        estimate.event("collision").probabilityPerFrame(), Interval.exactly(1e-8), 0.15);
  }

  @Test
  void predictiveLevelsSplitBeforeThePilotActs() {
    // One pilot has 95 s from the alert. With an exponential delay, the closed form for acting too
    // late lies between those for a last chance at the collision and 10 s before it.
    Document document =
        Runs.headOn("500 m")
            .with(
                "traffic.eastbound.daa",
                "{\"config\": \"enroute\", \"horizontal_zone\": \"150 m\"}")
            .with("traffic.eastbound.pilot.delay", "{\"exponential\": {\"mean\": \"8 s\"}}");
    Estimate estimate = Runs.of(document, EstimateBlock.Method.AUTO, 6000);
    assertThat(estimate.strategy().rungs()).hasSizeGreaterThan(2);
    Interval hit = estimate.event("collision").probabilityPerFrame();
    assertThat(hit.high()).isGreaterThan(Math.exp(-96 / 8.0));
    assertThat(hit.low()).isLessThan(Math.exp(-85 / 8.0));
    assertThat(hit.relativeHalfWidth()).isLessThan(0.5);
  }

  @Test
  void taggedPairsAreRefusedByNameForATimetable() {
    assertThatThrownBy(() -> Runs.of(Runs.headOn("500 m"), Runs.PAIR, 100))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--method pair", "eastbound", "not Poisson");
  }

  @ParameterizedTest
  @CsvSource({"1e-5, NOT_MET", "3.53e-3, UNDECIDED", "0.1, MET"})
  void theVerdictComesFromTheInterval(String target, EventEstimate.Verdict verdict) {
    Document document =
        Examples.document("crossing-lanes").with("events.proximity.target.per_flight_hour", target);
    assertThat(Runs.of(document, Runs.MC, 400).event("proximity").verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @EnumSource(names = {"MC", "IPS", "PAIR"})
  void everyHitIsReplayedWithItsPairInsideTheEvent(EstimateBlock.Method method) {
    Document dense =
        Examples.document("paris-air-taxi")
            .with("duration", "20 min")
            .with("traffic.taxis.mean_interval", "2 min")
            .with("traffic.taxis.pilot.no_response.probability", "0.9")
            .with("events", "{\"near\": {\"horizontal\": \"200 m\", \"vertical\": \"40 m\"}}");
    Estimate estimate = Runs.of(dense, method, 60);
    List<Hit> hits = Hit.sample(estimate);
    assertThat(hits.stream().mapToDouble(Hit::weight).sum())
        .isPositive()
        .isCloseTo(estimate.event("near").pairsPerFrame().mean(), withinPercentage(1e-6));
    for (Hit hit : hits.subList(0, Math.min(8, hits.size()))) {
      List<Kinematics> at =
          Replay.of(estimate.scenario(), estimate.job(), hit).tracks().stream()
              .flatMap(
                  track -> track.samples().stream().filter(sample -> sample.time() == hit.time()))
              .map(Replay.Sample::state)
              .toList();
      Relative pair = Space.OPEN.between(at.get(0), at.get(1));
      assertThat(pair.range()).isLessThan(200.01);
      assertThat(Math.abs(pair.z())).isLessThan(40.01);
    }
  }
}
