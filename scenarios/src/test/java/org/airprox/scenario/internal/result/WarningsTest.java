package org.airprox.scenario.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.batch.StopReason;
import org.airprox.ips.internal.splitting.Outcome;
import org.airprox.ips.internal.splitting.Total;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.sampling.Totals;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;

class WarningsTest {
  /** Two drones that collide head-on in every frame. */
  private static final String HEAD_ON =
      """
      {"format": 1, "duration": "10 min",
       "areas": {"west": {"point": {"lat": 47, "lon": 7.99}}, "east": {"point": {"lat": 47, "lon": 8.01}}},
       "aircraft": {"a": {"diameter": "2 m", "height": "1 m", "cruise_speed": "20 m/s"}},
       "traffic": {
         "out": {"mission": "transit", "aircraft": "a", "from": "west", "to": "east", "count": 1, "altitude": "100 m"},
         "back": {"mission": "transit", "aircraft": "a", "from": "east", "to": "west", "count": 1, "altitude": "100 m"}},
       "events": {"crash": {"collision": true}}}
      """;

  private static Document headOn(String... changes) {
    Document document = Document.of(HEAD_ON, Path.of(""), "head-on");
    for (int i = 0; i < changes.length; i += 2) {
      document = document.with(changes[i], changes[i + 1].replace('\'', '"'));
    }
    return document;
  }

  private static Estimate run(Document document, EstimateBlock.Method method, long particles) {
    Request request = Request.of(1, 1).withMethod(method).withParticles(particles).withBudget(1e4);
    return new Estimation(Assembly.of(document), request).run();
  }

  private static Estimate plain(Document document, long frames) {
    return run(document, EstimateBlock.Method.MC, frames);
  }

  private static void assertOnly(Estimate estimate, String... parts) {
    assertThat(Warnings.of(estimate)).singleElement().asString().contains(parts);
  }

  @Test
  void aSoundEstimateHasNone() {
    assertThat(Warnings.of(plain(headOn(), 40))).isEmpty();
  }

  @Test
  void fewBatches() {
    assertOnly(plain(headOn(), 40).after(19), "Only 19 batches");
  }

  @Test
  void fewPaths() {
    assertThat(Warnings.of(plain(headOn(), 4)))
        .anyMatch(
            warning -> warning.contains("as good as 4.0 independent hits; the largest gives 25%"));
  }

  @Test
  void noHit() {
    assertOnly(
        plain(headOn("traffic.back.altitude", "200 m"), 40),
        "crash:",
        "No hit does not mean no risk");
  }

  @Test
  void aRunThatWasCutShort() {
    Estimate whole = plain(headOn(), 40);
    Map.of(StopReason.INTERRUPTED, "interrupted", StopReason.EFFORT_CAP, "cap on effort")
        .forEach(
            (reason, words) ->
                assertOnly(
                    new Estimate(
                        whole.scenario(),
                        whole.strategy(),
                        whole.job(),
                        whole.batches(),
                        reason,
                        List.of()),
                    words));
  }

  @Test
  void levelsThatAreNotUsed() {
    assertOnly(
        plain(headOn("estimate.levels", "[{'horizontal': '500 m', 'vertical': '50 m'}]"), 40),
        "does not use the scenario's levels");
  }

  @Test
  void aTrafficThatNeverFlew() {
    Document rare =
        headOn(
            "traffic.rare",
            "{'mission': 'transit', 'aircraft': 'a', 'from': 'west', 'to': 'east', 'mean_interval': '1e9 h', 'altitude': '300 m'}");
    assertOnly(plain(rare, 40), "No frame held a flight of rare");
  }

  /** The drones collide unless GNSS is out, which makes them drift apart. */
  @Test
  void aLikelyPartOfTheDecompositionWithNoHit() {
    Document document =
        headOn(
            "estimate.decompose", "true",
            "traffic.out.gnss.drift", "50 m/s",
            "region.gnss.outage", "{'probability': 0.9, 'mean_duration': '1000 h'}");
    assertThat(Warnings.of(plain(document, 40)))
        .anyMatch(warning -> warning.contains("a part of the decomposition had no hit"));
  }

  @Test
  void taggedPairsWithAvoidanceNeedEveryKindOfEncounterTried() {
    Document poisson =
        headOn(
            "traffic.out.count",
            "null",
            "traffic.out.mean_interval",
            "10 min",
            "traffic.back.count",
            "null",
            "traffic.back.mean_interval",
            "10 min");
    assertThat(Warnings.of(run(poisson, EstimateBlock.Method.PAIR, 40)))
        .noneMatch(warning -> warning.contains("kinds of encounter"));
    assertThat(
            Warnings.of(
                run(
                    poisson.with("traffic.out.daa.config", "small_drone"),
                    EstimateBlock.Method.PAIR,
                    40)))
        .anyMatch(warning -> warning.contains("kinds of encounter were tried fewer than 50 times"));
  }

  /** The fault is made by hand: the weights of the tagged pairs are cut to a thousandth. */
  @Test
  void plainFramesThatContradictTheTaggedPairs() {
    Document dense =
        headOn(
            "traffic.out.count",
            "null",
            "traffic.out.mean_interval",
            "1 min",
            "traffic.back.count",
            "null",
            "traffic.back.mean_interval",
            "1 min");
    Estimate sound = run(dense, EstimateBlock.Method.PAIR, 400);
    Estimate faulty =
        new Estimate(
            sound.scenario(),
            sound.strategy(),
            sound.job(),
            sound.batches().stream().map(WarningsTest::lightened).toList(),
            sound.stopped(),
            List.of());
    assertThat(Warnings.of(sound)).noneMatch(warning -> warning.contains("plain frames saw it"));
    assertThat(Warnings.of(faulty)).anyMatch(warning -> warning.contains("plain frames saw it"));
  }

  private static Batch lightened(Batch batch) {
    SortedMap<String, Outcome> parts = new TreeMap<>(batch.parts());
    parts.replaceAll(
        (name, part) -> {
          SortedMap<String, Total> totals = new TreeMap<>(part.contributions());
          totals.computeIfPresent(
              Totals.pairs(0),
              (key, all) ->
                  new Total(
                      all.sum() / 1e3,
                      all.sumOfSquares() / 1e6,
                      all.largest() / 1e3,
                      all.roots(),
                      all.hits()));
          return new Outcome(part.roots(), totals, part.levels(), part.marks());
        });
    return new Batch(batch.index(), parts);
  }
}
